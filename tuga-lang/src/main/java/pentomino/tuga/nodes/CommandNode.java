package pentomino.tuga.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import pentomino.support.MachineReference;
import pentomino.support.errors.ProgramError;
import pentomino.support.flow.InstructionNode;
import pentomino.support.flow.Transfer;
import pentomino.tuga.runtime.Pace;
import pentomino.tuga.runtime.TugaMachine;

/** A line that is a command: it takes its share of a frame, and its errors go to the machine's handler. */
abstract class CommandNode extends InstructionNode {
    private final MachineReference<TugaMachine> reference;
    private final CreditCheck check = new CreditCheck();
    private final BranchProfile failed = BranchProfile.create();

    CommandNode(MachineReference<TugaMachine> reference) {
        this.reference = reference;
    }

    final CreditCheck creditCheck() {
        return check;
    }

    /** Returns a {@link Transfer}. */
    abstract int perform(VirtualFrame frame, TugaMachine machine);

    @Override
    public int execute(VirtualFrame frame) {
        TugaMachine machine = reference.get(frame);
        Pace pace = machine.pace();
        pace.keepCredit(check.creditFor(1, pace, this) - 1);
        try {
            return perform(frame, machine);
        } catch (ProgramError error) {
            failed.enter();
            machine.errors().handle(error, this);
            return Transfer.NEXT;
        }
    }
}
