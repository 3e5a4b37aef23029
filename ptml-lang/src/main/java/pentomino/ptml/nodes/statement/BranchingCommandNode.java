package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.controlflow.BranchNode;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.runtime.Machine;

/** A command that may jump. Unless it says otherwise, the frame may also end when it does not. */
public abstract class BranchingCommandNode extends BranchNode {
    public final CommandPosition position;

    private final CountingConditionProfile taken = CountingConditionProfile.create();

    public BranchingCommandNode(LineBuilder line) {
        this.position = line.position();
    }

    public abstract boolean decide(PtmlMachine machine);

    /** Returns a {@link Transfer}. */
    public abstract int jump(VirtualFrame frame, PtmlMachine machine);

    public void stay(PtmlMachine machine) {
        position.checkBudget(machine, this, position.next());
    }

    @Override
    public int execute(VirtualFrame frame, Machine machine) {
        return branch(frame, machine);
    }

    /** Has a fast path's line jump if its value is 0, or else if it is not. */
    protected final void describeTest(FastPathBuilder path, boolean jumpsOnZero) {
        path.test(jumpsOnZero, taken, true);
    }

    /** Decides, and then jumps or stays. */
    protected final int branch(VirtualFrame frame, Machine running) {
        PtmlMachine machine = (PtmlMachine) running;
        try {
            if (taken.profile(decide(machine))) {
                return jump(frame, machine);
            }
            stay(machine);
            return Transfer.NEXT;
        } catch (ProgramError e) {
            throw position.locate(machine, this, e);
        }
    }

    @Override
    protected final boolean isTaken(Machine running) {
        PtmlMachine machine = (PtmlMachine) running;
        try {
            return taken.profile(decide(machine));
        } catch (ProgramError e) {
            throw position.locate(machine, this, e);
        }
    }

    @Override
    protected final int take(VirtualFrame frame, Machine running) {
        PtmlMachine machine = (PtmlMachine) running;
        try {
            return jump(frame, machine);
        } catch (ProgramError e) {
            throw position.locate(machine, this, e);
        }
    }

    @Override
    protected final void pass(Machine running) {
        stay((PtmlMachine) running);
    }
}
