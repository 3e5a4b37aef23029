package pentomino.tuga.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import pentomino.console.Key;
import pentomino.support.errors.ProgramError;
import pentomino.support.runtime.FrameClock;
import pentomino.support.runtime.Outcome;
import pentomino.support.runtime.ProgramEnd;
import pentomino.tuga.runtime.input.Keypad;
import pentomino.tuga.runtime.video.Turtles;

/**
 * Cuts the stream of commands into frames, and deals with the keys that pause and end a program.
 *
 * <p>A command only takes one from a <i>budget</i>. That covers the rest of the frame; and while no watcher, key, limit
 * or moving turtle could tell frames apart, thousands of further ones, which are counted by {@link #reportCommands}. A
 * full frame is ended just before the next command, since nothing happens in between.
 */
public final class FrameScheduler {
    /** A compiled loop may use all its budget before it looks for a safepoint. */
    private static final int LARGEST_BUDGET = 1 << 18;

    private final FrameClock clock;
    private final Turtles turtles;
    private final Keypad keypad;
    private final int commandsPerFrame;
    private int budget;
    private int granted;
    private long reportedCommands;
    private Run run = new Run(false);

    /** What belongs to one run. A script may call a subroutine in the middle of another. */
    private static final class Run {
        boolean inFrame;
        int commandsInFrame;
        boolean paused;
        boolean hasStarted;
        boolean hasMarked;
        boolean checksKeys;

        Run(boolean checksKeys) {
            this.checksKeys = checksKeys;
        }
    }

    FrameScheduler(FrameClock clock, Turtles turtles, Keypad keypad, int commandsPerFrame) {
        this.clock = clock;
        this.turtles = turtles;
        this.keypad = keypad;
        this.commandsPerFrame = commandsPerFrame;
    }

    /** How many commands may run without {@link #renewBudget}. */
    public int budget() {
        return budget;
    }

    /** Says how much of the budget is left once the commands that are under way have run. */
    public void setBudget(int left) {
        budget = left;
    }

    /** Brings the counts up to date and gives back the budget. It is due before anything that could make frames differ. */
    @TruffleBoundary
    public void reportCommands() {
        if (granted == 0) {
            return;
        }
        int used = granted - budget;
        granted = 0;
        budget = 0;
        reportedCommands += used;
        run.hasStarted |= used > 0;
        long total = (long) run.commandsInFrame + used;
        long skipped = total <= commandsPerFrame ? 0 : (total - 1) / commandsPerFrame;
        clock.skipFrames(skipped);
        run.commandsInFrame = (int) (total - skipped * commandsPerFrame);
    }

    /** Ends the frame before it is full. */
    public void endFrameNow() {
        reportCommands();
        turtles.drift();
        endFrame(null);
    }

    /** Makes the running command last some frames, this one being the first. Each is prepared by its number, from 1. */
    public void spanFrames(int frames, LongConsumer prepare) {
        reportCommands();
        for (int frame = 1; frame <= frames; frame++) {
            beginFrame(null);
            prepare.accept(frame);
            endFrame(null);
        }
    }

    long commands() {
        return reportedCommands + granted - budget;
    }

    boolean isPaused() {
        return run.paused;
    }

    /** Runs commands in frames of their own, and completes the last frame however they end. */
    Outcome runCommands(boolean isWholeProgram, AddressSpace code, int start) {
        reportCommands();
        Run outer = run;
        run = new Run(isWholeProgram);
        try {
            code.runFrom(start);
            finish(true);
            return Outcome.FINISHED;
        } catch (ProgramEnd end) {
            if (end.outcome() == Outcome.FINISHED) {
                finish(false);
            }
            return end.outcome();
        } catch (ProgramError error) {
            finish(false);
            throw error;
        } finally {
            reportCommands();
            outer.paused = outer.hasStarted ? outer.paused : run.paused;
            run = outer;
        }
    }

    /** Gives budget for at least one command, or throws {@link ProgramEnd} if none may run. */
    @TruffleBoundary
    public int renewBudget(Node command) {
        reportCommands();
        markOnce();
        if (run.inFrame && run.commandsInFrame == commandsPerFrame) {
            turtles.drift();
            endFrame(command);
        }
        beginFrame(command);
        long furtherFrames = turtles.hasMoving() ? 0 : Math.clamp(clock.quietFrames() - 1, 0, LARGEST_BUDGET);
        long allowed = commandsPerFrame - run.commandsInFrame + furtherFrames * commandsPerFrame;
        granted = run.hasMarked ? (int) Math.min(allowed, LARGEST_BUDGET) : 1;
        budget = granted;
        return granted;
    }

    /** Only commands that touch the picture mark the turtles; but the first command must, whatever it is. */
    private void markOnce() {
        if (run.hasStarted && !run.hasMarked) {
            run.hasMarked = true;
            turtles.markAll();
        }
    }

    private void finish(boolean ranPastEnd) {
        reportCommands();
        markOnce();
        if (run.inFrame) {
            if (ranPastEnd && run.commandsInFrame == commandsPerFrame) {
                turtles.drift();
            }
            endFrame(null);
        }
    }

    private void beginFrame(@Nullable Node location) {
        while (!run.inFrame) {
            if (!clock.beginFrame()) {
                throw new ProgramEnd(Outcome.STOPPED);
            }
            if (clock.hasKeyEvents() || run.checksKeys) {
                obeyKeys();
            }
            run.inFrame = !run.paused;
            if (run.paused) {
                waitOneFrame(location);
            }
        }
    }

    private void obeyKeys() {
        run.checksKeys = false;
        if (keypad.isQuitHeld()) {
            throw new ProgramEnd(Outcome.FINISHED);
        }
        run.paused ^= clock.hasKeyEvents() && keypad.timesDown(Key.ENTER) % 2 == 1;
    }

    private void waitOneFrame(@Nullable Node location) {
        clock.endFrame(location);
        TruffleSafepoint.poll(location);
        if (clock.wouldWaitForEver()) {
            throw new ProgramEnd(Outcome.STOPPED);
        }
    }

    private void endFrame(@Nullable Node location) {
        run.inFrame = false;
        run.commandsInFrame = 0;
        clock.endFrame(location);
    }
}
