package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.support.runtime.Machine;

/**
 * An instruction that jumps on a condition. Its parts are apart so that the two ways never meet again in compiled code,
 * where they would have to be told apart a second time. The interpreter calls {@code execute}, which does the same in one call.
 */
public abstract class BranchNode extends InstructionNode {
    protected abstract boolean isTaken(Machine machine);

    /** Follows a true {@link #isTaken}, and returns a {@link Transfer}. */
    protected abstract int take(VirtualFrame frame, Machine machine);

    /** Follows a false one, before the next instruction. */
    protected abstract void pass(Machine machine);
}
