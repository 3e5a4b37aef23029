package pentomino.ptml.runtime;

import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import pentomino.console.AbstractDevice;
import pentomino.console.Key;
import pentomino.console.Keyboard;
import pentomino.console.PadButton;
import pentomino.console.Screen;
import pentomino.ptml.parser.Bytes;
import pentomino.support.errors.OutputError;

/** The PTML machine as the console sees it. */
public final class PtmlDevice extends AbstractDevice {
    /** How the run ended, if by a command. */
    enum Ending {
        OTHER,
        HALT,
        EXIT
    }

    private static final int LONGEST_WINDOW_TITLE = 500;

    private final PtmlMachine machine;
    private final int scale;

    private String title = "";
    private Ending ending = Ending.OTHER;
    private @Nullable LoadMeter meter;

    PtmlDevice(PtmlMachine machine, int scale) {
        super(
                "PTML - " + machine.start().getSource().getName(),
                "The whole keyboard: most games use the arrows, Space and Enter.",
                PadButton.arrowsAnd(Key.SPACE, Key.Z, Key.X, Key.CTRL, Key.ENTER, Key.ESCAPE));
        this.machine = machine;
        this.scale = scale;
    }

    public void setTitle(String bytes) {
        title = bytes;
    }

    public void showPerformance() {
        if (meter == null && machine.clock().isWindowed()) {
            meter = new LoadMeter(machine.processor());
        }
    }

    /** A message box in a window, and otherwise a line of standard output. */
    public void showMessage(Node location, String bytes) {
        if (machine.clock().isWindowed()) {
            machine.clock().showMessage(location, Bytes.decode(bytes));
        } else {
            OutputError.write(machine.context().env().out(), Bytes.toArray(bytes + "\n"));
        }
    }

    @Override
    public Screen screen() {
        return machine.video().picture();
    }

    @Override
    public String title() {
        String text = Bytes.decode(title.substring(0, Math.min(title.length(), LONGEST_WINDOW_TITLE)))
                .replace('\0', ' ');
        String shown = text.isBlank() ? super.title() : text;
        return meter == null ? shown : shown + " | " + meter.reading();
    }

    @Override
    public int scale() {
        return scale;
    }

    @Override
    public AfterEnd idle(Keyboard keyboard) {
        machine.video().picture().animate();
        return ending == Ending.EXIT ? AfterEnd.CLOSE : AfterEnd.STAY;
    }

    @Override
    public boolean soundsAfterEnd() {
        return ending == Ending.HALT;
    }

    String titleBytes() {
        return title;
    }

    void noteEnding(Ending how) {
        ending = how;
    }

    void noteFrameStart() {
        ending = Ending.OTHER;
        if (meter != null) {
            meter.startWork();
        }
    }

    void noteFrameEnd() {
        if (meter != null) {
            meter.stopWork();
        }
    }

    void hidePerformance() {
        meter = null;
    }

    void reset() {
        title = "";
        ending = Ending.OTHER;
    }
}
