package pentomino.ptml.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.support.Outcome;
import pentomino.support.ProgramEnd;

/** The ways in which a frame ends. Each is followed by the start of the next, which may stop the run. */
public final class Frames {
    private final PtmlMachine machine;
    private final Console console;

    Frames(PtmlMachine machine, Console console) {
        this.machine = machine;
        this.console = console;
    }

    public void vsync(Node location) {
        endDrawn(location);
        begin();
    }

    public void pause(Node location, int count) {
        for (int i = 0; i < count; i++) {
            machine.keys().forgetLast();
            vsync(location);
            TruffleSafepoint.poll(location);
        }
    }

    /** Ends a frame that has used its commands. It draws nothing, and waits only if the program was looking for keys. */
    @TruffleBoundary
    public void endSpent(Node location) {
        end(location, machine.keys().wereAsked());
        begin();
    }

    /** Ends the last frame, and returns what ends the run. */
    public ProgramEnd halt(@Nullable Node location) {
        endDrawn(location);
        machine.device().noteEnding(Monitor.Ending.HALT);
        return new ProgramEnd(Outcome.FINISHED);
    }

    public ProgramEnd exit() {
        machine.device().noteEnding(Monitor.Ending.EXIT);
        return new ProgramEnd(Outcome.FINISHED);
    }

    void draw() {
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
        return true;
    }

    private void end(@Nullable Node location, boolean paced) {
        // A subroutine can be called from outside when no frames are left, and must not add one.
        if (machine.clock().framesLeft() == 0) {
            throw new ProgramEnd(Outcome.STOPPED);
        }
        machine.processor().renewBudget();
        machine.device().noteFrameEnd();
        machine.clock().endFrame(location, paced);
    }
}
