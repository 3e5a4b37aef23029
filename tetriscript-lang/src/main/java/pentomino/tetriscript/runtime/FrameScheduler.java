package pentomino.tetriscript.runtime;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.OptionalLong;
import pentomino.console.DisplayConnection;
import pentomino.console.KeyEvent;
import pentomino.support.runtime.FrameClock;
import pentomino.support.runtime.Machine;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.runtime.io.StandardPorts;
import pentomino.tetriscript.runtime.memory.Tape;

/** A run on the console, where each step is a frame. */
final class FrameScheduler implements Execution.Scheduler {
    /** Odd, or a cell that counts could be seen at the same value each time. */
    private static final int CALLS_BETWEEN_REFRESHES = 63;

    private final Execution run;
    private final RowStream stream;
    private final FrameClock clock;
    private final DisplayConnection displayConnection;
    private final StandardPorts ports;
    private boolean windowed;
    private boolean skipping;
    private int callsUntilRefresh = CALLS_BETWEEN_REFRESHES;
    private OptionalLong waitingSince = OptionalLong.empty();
    private boolean ended;

    FrameScheduler(Machine machine, RowStream stream, Tape tape, StandardPorts ports) {
        this.run = new Execution(machine, stream, tape, ports, this);
        this.stream = stream;
        this.clock = machine.clock();
        this.displayConnection = machine.context().console().displayConnection();
        this.ports = ports;
    }

    Execution run() {
        return run;
    }

    StandardPorts standardPorts() {
        return ports;
    }

    /** When the window began to wait for the next step, by {@link System#nanoTime}, if it waits for one. */
    OptionalLong waitingSince() {
        return waitingSince;
    }

    boolean hasEnded() {
        return ended;
    }

    @Override
    public boolean play(Execution played, Execution.RowExecutor executor) {
        windowed = clock.isWindowed();
        try {
            // Keys meant for these frames must be used up, or the next program would get them.
            boolean framesMatter = clock.isObserved() || clock.keyboard().expectsInput();
            return framesMatter ? playFrameByFrame(executor) : playAtOnce(executor);
        } finally {
            ended = true;
            waitingSince = OptionalLong.empty();
            ports.flush();
        }
    }

    @Override
    public void keepAlive() {
        if (windowed && --callsUntilRefresh == 0) {
            callsUntilRefresh = CALLS_BETWEEN_REFRESHES;
            ports.flush();
            clock.refreshWindow();
            awaitWindow();
        }
    }

    private boolean playAtOnce(Execution.RowExecutor executor) {
        long lastStep = Math.min(stream.steps(), clock.framesLeft());
        boolean lastIsComplete = false;
        try {
            run.runThrough(lastStep, executor);
            lastIsComplete = !isCutAt(lastStep);
        } finally {
            clock.skipFrames(lastIsComplete ? run.step() : Math.max(0, run.step() - 1));
        }
        if (lastStep < stream.steps()) {
            return false;
        }
        run.failIfRowIsInvalid();
        return true;
    }

    private boolean playFrameByFrame(Execution.RowExecutor executor) {
        if (windowed) {
            waitingSince = OptionalLong.of(System.nanoTime());
            displayConnection.scheduleNextFrame();
            awaitWindow();
        }
        for (long next = 1; next <= stream.steps(); next++) {
            waitingSince = OptionalLong.empty();
            if (!clock.beginFrame()) {
                return false;
            }
            skipping |= clock.hasKeyEvents()
                    && clock.keyboard().events().contains(new KeyEvent.Down(TetriScriptDevice.SKIP));
            callsUntilRefresh = CALLS_BETWEEN_REFRESHES;
            run.runThrough(next, executor);
            ports.flush();
            if (!isCutAt(next)) {
                endFrame(next < stream.steps());
            }
        }
        run.failIfRowIsInvalid();
        return true;
    }

    private void endFrame(boolean moreFollow) {
        boolean paced = moreFollow && !skipping;
        if (windowed && paced) {
            waitingSince = OptionalLong.of(System.nanoTime());
        }
        clock.endFrame(null, paced);
        TruffleSafepoint.poll(null);
    }

    /** Waits while the next frame is not due, or the user has paused. */
    private void awaitWindow() {
        TruffleSafepoint.setBlockedThreadInterruptible(null, DisplayConnection::awaitNextFrame, displayConnection);
    }

    private boolean isCutAt(long step) {
        return step == stream.steps() && stream.cut().isPresent();
    }
}
