package pentomino.tuga.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.runtime.FrameScheduler;
import pentomino.tuga.runtime.TugaMachine;

/** A line that is a command: it takes its share of a frame, and its errors go to the machine's handler. */
public abstract class CommandNode extends InstructionNode {
    private final MachineReference<TugaMachine> reference;
    private final BudgetCheck check = new BudgetCheck();
    private final BranchProfile failed = BranchProfile.create();

    CommandNode(MachineReference<TugaMachine> reference) {
        this.reference = reference;
    }

    public final BudgetCheck budgetCheck() {
        return check;
    }

    /** Returns a {@link Transfer}. */
    abstract int perform(VirtualFrame frame, TugaMachine machine);

    @Override
    public int execute(VirtualFrame frame) {
        TugaMachine machine = reference.get(frame);
        FrameScheduler frames = machine.frames();
        frames.setBudget(check.budgetFor(1, frames, this) - 1);
        try {
            return perform(frame, machine);
        } catch (ProgramError error) {
            failed.enter();
            machine.errors().handle(error, this);
            return Transfer.NEXT;
        }
    }
}
