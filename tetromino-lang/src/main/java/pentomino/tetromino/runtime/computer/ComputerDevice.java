package pentomino.tetromino.runtime.computer;

import java.util.Map;
import java.util.function.Supplier;
import pentomino.console.Canvas;
import pentomino.console.Device;
import pentomino.console.FixedScreen;
import pentomino.console.Key;
import pentomino.console.PadButton;
import pentomino.console.Screen;
import pentomino.tetromino.parser.SourceForm;

/** The computer as the console sees it. Its own screen is the well, with a pixel for each cell. */
final class ComputerDevice extends FixedScreen implements Device {
    /**
     * What there is to show.
     *
     * @param cyclesByRoutine in the latest frame, or without the devices since the start
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Scene(Computer computer, MemoryMap devices, long[] cyclesByRoutine) {}

    private static final int FRAMES_PER_SECOND = 8;

    private final String name;
    private final boolean runsFrames;
    private final Supplier<Scene> scene;
    private final ComputerView view;

    ComputerDevice(ComputerCode code, boolean runsFrames, Supplier<Scene> scene) {
        super(MemoryMap.WELL_COLUMNS, MemoryMap.WELL_ROWS);
        this.name = SourceForm.stemOf(code.program().source().getName());
        this.runsFrames = runsFrames;
        this.scene = scene;
        this.view = new ComputerView(code.listing(), runsFrames, scene);
    }

    @Override
    public Screen screen() {
        return this;
    }

    @Override
    public Screen view() {
        return view;
    }

    @Override
    public Screen recordingView() {
        return view;
    }

    @Override
    public String title() {
        return "Tetromino computer - " + name;
    }

    @Override
    public String controls() {
        return ComputerView.KEYS;
    }

    @Override
    public int framesPerSecond() {
        return FRAMES_PER_SECOND;
    }

    @Override
    public boolean opensWindow() {
        return runsFrames;
    }

    @Override
    public int scale() {
        return 2;
    }

    @Override
    public Map<PadButton, Key> gamepad() {
        return PadButton.arrowsAnd(Key.Z, Key.X, Key.Z, Key.X, Key.ENTER, Key.ENTER);
    }

    @Override
    public void paint(Canvas canvas) {
        ComputerView.paintWell(canvas, scene.get().devices(), 0, 0, 1);
    }
}
