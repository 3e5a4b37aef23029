package pentomino.tuga.runtime;

import java.util.Optional;
import pentomino.console.AbstractDevice;
import pentomino.console.Key;
import pentomino.console.Keyboard;
import pentomino.console.PadButton;
import pentomino.console.Screen;
import pentomino.tuga.runtime.input.Keypad;
import pentomino.tuga.runtime.video.HeaderIcon;
import pentomino.tuga.runtime.video.TugaScreen;
import pentomino.tuga.runtime.video.TurtleView;
import pentomino.tuga.runtime.video.Turtles;

/** The Tuga machine as the console sees it. */
public final class TugaDevice extends AbstractDevice {
    private static final int SCALE = 3;
    private static final long SECOND = 1_000_000_000L;

    private final TugaScreen screen;
    private final FrameScheduler frames;
    private final Keypad keypad;
    private final String icon;
    private Screen view;
    private boolean showsRate;
    private boolean done;
    private boolean restartAsked;
    private long rate;
    private long sampleTime;
    private long sampleCommands;

    TugaDevice(TugaScreen screen, FrameScheduler frames, Keypad keypad, String fileName, String icon) {
        super(
                "Tuga - " + fileName,
                "Arrows, Space (2nd), Ctrl (alpha), letters and digits. Enter: pause. Esc: end.",
                PadButton.arrowsAnd(Key.SPACE, Key.CTRL, Key.TAB, Key.ALT, Key.ENTER, Key.ESCAPE));
        this.screen = screen;
        this.view = screen;
        this.frames = frames;
        this.keypad = keypad;
        this.icon = icon;
    }

    public void showRate(boolean shown) {
        if (shown && !showsRate) {
            rate = 0;
            sampleTime = System.nanoTime();
            sampleCommands = frames.commands();
        }
        showsRate = shown;
    }

    @Override
    public Screen screen() {
        return screen;
    }

    @Override
    public Screen view() {
        return view;
    }

    /** From now on the window, and no screenshot, shows where the selected turtle is. */
    void showTurtle(Turtles turtles) {
        view = new TurtleView(screen, turtles);
    }

    @Override
    public Optional<Screen> icon() {
        return icon.isEmpty() ? Optional.empty() : Optional.of(new HeaderIcon(icon));
    }

    @Override
    public int scale() {
        return SCALE;
    }

    @Override
    public String notice() {
        if (done) {
            return "Done. Enter: again, Esc: close";
        }
        if (frames.isPaused()) {
            return "Paused. Enter: go on";
        }
        return showsRate ? commandsPerSecond() + " commands/s" : "";
    }

    @Override
    public AfterEnd idle(Keyboard keyboard) {
        if (!done || !keyboard.hasEvents()) {
            return AfterEnd.STAY;
        }
        if (keypad.quitWentDown()) {
            return AfterEnd.CLOSE;
        }
        restartAsked = keypad.timesDown(Key.ENTER) > 0;
        return restartAsked ? AfterEnd.RUN_AGAIN : AfterEnd.STAY;
    }

    boolean showsRate() {
        return showsRate;
    }

    void setDone(boolean done) {
        this.done = done;
    }

    /** Whether the run that is about to start was asked for by ENTER. */
    boolean takeRestartRequest() {
        boolean asked = restartAsked;
        restartAsked = false;
        return asked;
    }

    private long commandsPerSecond() {
        long elapsed = System.nanoTime() - sampleTime;
        if (elapsed >= SECOND) {
            rate = Math.round((double) (frames.commands() - sampleCommands) * SECOND / elapsed);
            sampleTime += elapsed;
            sampleCommands = frames.commands();
        }
        return rate;
    }
}
