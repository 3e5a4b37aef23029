package pentomino.tetriscript.runtime;

import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.PadButton;
import pentomino.console.Screen;
import pentomino.console.Viewing;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.view.Moment;
import pentomino.tetriscript.view.Painter;

/** The TetriScript machine as the console sees it. */
final class Cabinet implements Device {
    /** Skips to the end. */
    static final Key SKIP = Key.ENTER;

    private static final int STEPS_PER_SECOND = 5;

    /** A drop that fills a row stays for longer, so that the instruction can be read. */
    private static final int CLEARS_PER_SECOND = 2;

    private final RowStream stream;
    private final Viewing viewing;
    private final Supplier<Performance> performance;
    private final Screen screen = new Picture(this::afterStep);
    private final Screen film = new Picture(this::onLanding);
    private final Screen view = new LivePicture();
    private boolean viewIsSettled = true;

    Cabinet(RowStream stream, Viewing viewing, Supplier<Performance> performance) {
        this.stream = stream;
        this.viewing = viewing;
        this.performance = performance;
    }

    @Override
    public Screen screen() {
        return screen;
    }

    @Override
    public Screen film() {
        return film;
    }

    @Override
    public Screen view() {
        return view;
    }

    @Override
    public String title() {
        return "TetriScript - " + stream.source().getName();
    }

    @Override
    public int framesPerSecond() {
        long step = live().step();
        boolean clears = stream.hasDrops() && stream.rowsClearedBy(step) > stream.rowsClearedBy(step - 1);
        return clears ? CLEARS_PER_SECOND : STEPS_PER_SECOND;
    }

    @Override
    public boolean movesBetweenFrames() {
        return !viewIsSettled;
    }

    @Override
    public boolean opensWindow() {
        return false;
    }

    @Override
    public String notice() {
        if (performance.get().standardPorts().isWaitingForInput()) {
            return "IN is waiting for standard input";
        }
        return performance.get().hasEnded() ? "The program has ended. Enter runs it again" : "";
    }

    @Override
    public Map<PadButton, Key> gamepad() {
        return Map.of(PadButton.SOUTH, SKIP, PadButton.START, SKIP);
    }

    @Override
    public AfterEnd idle(Keyboard keyboard) {
        return keyboard.events().contains(new KeyEvent.Down(SKIP)) ? AfterEnd.RUN_AGAIN : AfterEnd.STAY;
    }

    private Moment afterStep() {
        return new Moment(performance.get().run().step(), Moment.OVER);
    }

    /** A recording has one picture of each step, so it takes the one that shows the full rows. */
    private Moment onLanding() {
        return new Moment(performance.get().run().step(), Moment.LANDED);
    }

    /** While the window waits for a step, that step's piece falls, so that the tape changes as its row goes. */
    private Moment live() {
        OptionalLong since = performance.get().waitingSince();
        if (since.isEmpty() || performance.get().run().step() == stream.steps()) {
            return afterStep();
        }
        double seconds = Math.max(1, System.nanoTime() - since.getAsLong()) / 1e9;
        return new Moment(
                performance.get().run().step() + 1, Math.min(seconds * STEPS_PER_SECOND * viewing.speed(), Moment.LIT));
    }

    private final class LivePicture extends Picture {
        LivePicture() {
            super(Cabinet.this::live);
        }

        @Override
        public void paint(Canvas canvas) {
            viewIsSettled = live().phase() >= Moment.LIT;
            super.paint(canvas);
            if (notice().isEmpty()) {
                Painter.paintKeys(canvas);
            }
        }
    }

    private class Picture implements Screen {
        private final Supplier<Moment> moment;
        private @Nullable Painter painter;

        Picture(Supplier<Moment> moment) {
            this.moment = moment;
        }

        @Override
        public int width() {
            return Painter.WIDTH;
        }

        @Override
        public int height() {
            return Painter.HEIGHT;
        }

        @Override
        public void paint(Canvas canvas) {
            if (painter == null) {
                painter = new Painter(stream);
            }
            Performance shown = performance.get();
            Tape tape = shown.run().tape();
            painter.paint(
                    canvas,
                    moment.get(),
                    new Painter.Readings(
                            shown.run().step(),
                            tape.pointer(),
                            tape::valueAt,
                            shown.standardPorts().latestOutput()));
        }
    }
}
