package pentomino.tuga.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.runtime.Machine;
import pentomino.tuga.runtime.FrameScheduler;
import pentomino.tuga.runtime.TugaMachine;

/** A line that is a command: it takes its share of a frame, and its errors go to the machine's handler. */
public abstract class CommandNode extends InstructionNode {

    private final BudgetCheck check = new BudgetCheck();

    @CompilationFinal
    private boolean hasFailed;

    public final BudgetCheck budgetCheck() {
        return check;
    }

    /** Returns a {@link Transfer}. */
    abstract int perform(VirtualFrame frame, TugaMachine machine);

    @Override
    public int execute(VirtualFrame frame, Machine machine) {
        return runCounted(frame, machine);
    }

    /** Takes one command from the budget, and performs it. */
    final int runCounted(VirtualFrame frame, Machine running) {
        TugaMachine machine = (TugaMachine) running;
        FrameScheduler frames = machine.frames();
        frames.setBudget(check.budgetFor(1, frames, this) - 1);
        return hasFailed ? interpret(frame.materialize(), machine) : attempt(frame, machine);
    }

    /** Returns only if the program may go on. */
    public final void fail(TugaMachine machine, ProgramError error) {
        if (!hasFailed) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            hasFailed = true;
        }
        machine.errors().handle(error, this);
    }

    /** A line that has failed may fail again and again, which would deoptimise each time if it were compiled. */
    @TruffleBoundary
    private int interpret(MaterializedFrame frame, TugaMachine machine) {
        return attempt(frame, machine);
    }

    private int attempt(VirtualFrame frame, TugaMachine machine) {
        try {
            return perform(frame, machine);
        } catch (ProgramError error) {
            fail(machine, error);
            return Transfer.NEXT;
        }
    }
}
