package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import pentomino.ptml.runtime.FrameScheduler;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.support.nodes.controlflow.JumpTable;

/**
 * How a program's frames have run out of commands so far, which decides what each jump compiles to. A call anywhere in a
 * loop, however rare, makes the compiler read every variable from memory again; so there is one only if it must be.
 */
public final class BudgetProfile {
    private final Assumption neverSpent = Assumption.create("no frame has run out of commands");
    private final Assumption seldomBusy = Assumption.create("frames that run out of commands are only counted");

    private final Assumption seldomCompiled;

    public BudgetProfile(JumpTable table) {
        seldomCompiled = table.seldomCompiled();
    }

    /** Ends the frame, at a jump that found its commands used up. */
    void endFrame(PtmlMachine machine, Node jump) {
        FrameScheduler frames = machine.frames();
        if (neverSpent.isValid()) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            neverSpent.invalidate();
        }
        if (CompilerDirectives.inCompiledCode() && CompilerDirectives.hasNextTier()) {
            skipOrEnd(machine, jump); // the first tier must be quick to compile
        } else if (!seldomBusy.isValid()) {
            frames.endSpent(jump);
        } else if (!machine.processor().skipFrame()) {
            if (seldomCompiled.isValid()) {
                CompilerDirectives.transferToInterpreter();
                if (frames.wasSpentLately()) {
                    seldomBusy.invalidate();
                }
            }
            frames.endSpent(jump);
        }
    }

    @TruffleBoundary
    private static void skipOrEnd(PtmlMachine machine, Node jump) {
        if (!machine.processor().skipFrame()) {
            machine.frames().endSpent(jump);
        }
    }
}
