package pentomino.tetriscript.runtime;

import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.console.AbstractDevice;
import pentomino.console.Canvas;
import pentomino.console.DisplayConnection;
import pentomino.console.FixedScreen;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.PadButton;
import pentomino.console.Screen;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.runtime.video.AnimationFrame;
import pentomino.tetriscript.runtime.video.MachinePainter;

/** The TetriScript machine as the console sees it. */
final class TetriScriptDevice extends AbstractDevice {
    /** Skips to the end. */
    static final Key SKIP = Key.ENTER;

    private static final int STEPS_PER_SECOND = 5;

    /** A drop that fills a row stays for longer, so that the instruction can be read. */
    private static final int CLEARS_PER_SECOND = 2;

    private final RowStream stream;
    private final DisplayConnection displayConnection;
    private final Supplier<FrameScheduler> scheduler;
    private final Screen screen = new Picture(this::afterStep);
    private final Screen recordingView = new Picture(this::onLanding);
    private final Screen view = new LivePicture();
    private boolean viewIsSettled = true;

    TetriScriptDevice(RowStream stream, DisplayConnection displayConnection, Supplier<FrameScheduler> scheduler) {
        super(
                "TetriScript - " + stream.source().getName(),
                "Enter: skip to the end.",
                Map.of(PadButton.SOUTH, SKIP, PadButton.START, SKIP));
        this.stream = stream;
        this.displayConnection = displayConnection;
        this.scheduler = scheduler;
    }

    @Override
    public Screen screen() {
        return screen;
    }

    @Override
    public Screen recordingView() {
        return recordingView;
    }

    @Override
    public Screen view() {
        return view;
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
        if (scheduler.get().standardPorts().isWaitingForInput()) {
            return "IN is waiting for standard input";
        }
        return scheduler.get().hasEnded() ? "The program has ended. Enter runs it again" : "";
    }

    @Override
    public AfterEnd idle(Keyboard keyboard) {
        return keyboard.events().contains(new KeyEvent.Down(SKIP)) ? AfterEnd.RUN_AGAIN : AfterEnd.STAY;
    }

    private AnimationFrame afterStep() {
        return new AnimationFrame(scheduler.get().run().step(), AnimationFrame.OVER);
    }

    /** A recording has one picture of each step, so it takes the one that shows the full rows. */
    private AnimationFrame onLanding() {
        return new AnimationFrame(scheduler.get().run().step(), AnimationFrame.LANDED);
    }

    /** While the window waits for a step, that step's piece falls, so that the tape changes as its row goes. */
    private AnimationFrame live() {
        OptionalLong since = scheduler.get().waitingSince();
        if (since.isEmpty() || scheduler.get().run().step() == stream.steps()) {
            return afterStep();
        }
        double seconds = Math.max(1, System.nanoTime() - since.getAsLong()) / 1e9;
        return new AnimationFrame(
                scheduler.get().run().step() + 1,
                Math.min(seconds * STEPS_PER_SECOND * displayConnection.speed(), AnimationFrame.LIT));
    }

    private final class LivePicture extends Picture {
        LivePicture() {
            super(TetriScriptDevice.this::live);
        }

        @Override
        public void paint(Canvas canvas) {
            viewIsSettled = live().phase() >= AnimationFrame.LIT;
            super.paint(canvas);
            if (notice().isEmpty() && displayConnection.hasChords()) {
                MachinePainter.paintKeys(canvas);
            }
        }
    }

    private class Picture extends FixedScreen {
        private final Supplier<AnimationFrame> animation;
        private @Nullable MachinePainter painter;

        Picture(Supplier<AnimationFrame> animation) {
            super(MachinePainter.WIDTH, MachinePainter.HEIGHT);
            this.animation = animation;
        }

        @Override
        public void paint(Canvas canvas) {
            if (painter == null) {
                painter = new MachinePainter(stream);
            }
            Execution run = scheduler.get().run();
            String output = scheduler.get().standardPorts().latestOutput();
            painter.paint(canvas, animation.get(), run.step(), run.tape(), output);
        }
    }
}
