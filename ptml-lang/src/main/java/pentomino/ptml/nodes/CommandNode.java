package pentomino.ptml.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.ptml.runtime.Processor;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.support.MachineReference;
import pentomino.support.errors.ProgramError;
import pentomino.support.flow.InstructionNode;
import pentomino.support.flow.Transfer;

/** One command. It gives errors their position, and counts cycles when it jumps. */
abstract class CommandNode extends InstructionNode {
    /** The address of the command that follows. */
    final int next;

    private final MachineReference<PtmlMachine> machines;

    CommandNode(Site site) {
        this.next = site.next();
        this.machines = site.machines();
    }

    /** Returns a {@link Transfer}. */
    abstract int run(VirtualFrame frame, PtmlMachine machine);

    @Override
    public final int execute(VirtualFrame frame) {
        PtmlMachine machine = machines.get(frame);
        try {
            return run(frame, machine);
        } catch (ProgramError e) {
            CompilerDirectives.transferToInterpreter();
            throw locate(machine, e);
        }
    }

    /** A jump that cannot end the frame. */
    final int skipTo(PtmlMachine machine, int target) {
        machine.processor().jump(next, target);
        return target;
    }

    /** A jump, after which the frame ends if its commands are used up. */
    final int jumpTo(PtmlMachine machine, int target) {
        Processor processor = machine.processor();
        boolean spent = processor.isBudgetSpent(next);
        processor.jump(next, target);
        if (CompilerDirectives.injectBranchProbability(CompilerDirectives.SLOWPATH_PROBABILITY, spent)) {
            machine.frames().endSpent(this);
        }
        return target;
    }

    /** What a command does that could have jumped, and does not. */
    final int fallThrough(PtmlMachine machine) {
        jumpTo(machine, next);
        return Transfer.NEXT;
    }

    /** An error that has a position comes from further in, where the cycles were already counted. */
    private ProgramError locate(PtmlMachine machine, ProgramError error) {
        if (error.section().isEmpty()) {
            machine.processor().reach(next);
        }
        return error.orAt(this);
    }
}
