package pentomino.ptml.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.support.runtime.Outcome;
import pentomino.support.runtime.ProgramEnd;

/** The ways in which a frame ends. Each is followed by the start of the next, which may stop the run. */
public final class FrameScheduler {
    private static final int LATELY = 1000;

    private final PtmlMachine machine;
    private final Console console;
    private long lastSpent = -LATELY;

    FrameScheduler(PtmlMachine machine, Console console) {
        this.machine = machine;
        this.console = console;
    }

    public void vsync(Node location) {
        endDrawn(location);
        begin();
    }

    public void pause(Node location, int count) {
        for (int i = 0; i < count; i++) {
            machine.keys().setLast(0);
            vsync(location);
            TruffleSafepoint.poll(location);
        }
    }

    /** Ends a frame that has used its commands. It draws nothing, and waits only if the program was looking for keys. */
    @TruffleBoundary
    public void endSpent(Node location) {
        end(location, machine.keys().wereAsked());
        lastSpent = console.frames();
        begin();
    }

    /** Whether {@link #endSpent} was needed a short while ago. */
    public boolean wasSpentLately() {
        reportSkippedFrames();
        return console.frames() - lastSpent < LATELY;
    }

    /** Tells the console of the frames that the processor has skipped. It must come before anyone reads their number. */
    @TruffleBoundary
    public void reportSkippedFrames() {
        machine.clock().skipFrames(machine.processor().takeSkippedFrames());
    }

    /** Lets the processor skip the coming frames that nobody watches and that bring no keys. */
    @TruffleBoundary
    public void allowSkipping() {
        machine.processor()
                .allowSkipping(
                        machine.keys().isRepeating() ? 0 : machine.clock().quietFrames() - 1);
    }

    void draw() {
        reportSkippedFrames();
        machine.video().draw(console.frames());
    }

    void endDrawn(@Nullable Node location) {
        draw();
        end(location, true);
    }

    void begin() {
        if (!resume()) {
            throw new ProgramEnd(Outcome.STOPPED);
        }
    }

    /** Takes the keys of the frame that is to run, if one may. */
    boolean resume() {
        if (!machine.clock().beginFrame()) {
            return false;
        }
        machine.keys().beginFrame(console.frames());
        machine.device().noteFrameStart();
        allowSkipping();
        return true;
    }

    private void end(@Nullable Node location, boolean paced) {
        reportSkippedFrames();
        // A subroutine can be called from outside when no frames are left, and must not add one.
        if (machine.clock().framesLeft() == 0) {
            throw new ProgramEnd(Outcome.STOPPED);
        }
        machine.processor().renewBudget();
        machine.device().noteFrameEnd();
        machine.clock().endFrame(location, paced);
    }
}
