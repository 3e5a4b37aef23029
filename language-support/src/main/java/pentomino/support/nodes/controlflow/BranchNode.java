package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.frame.VirtualFrame;

/**
 * An instruction that jumps on a condition. Its parts are apart so that the two ways never meet again in compiled code,
 * where they would have to be told apart a second time.
 */
public abstract class BranchNode extends InstructionNode {
    protected abstract boolean isTaken(VirtualFrame frame);

    /** Follows a true {@link #isTaken}, and returns a {@link Transfer}. */
    protected abstract int take(VirtualFrame frame);

    /** Follows a false one, before the next instruction. */
    protected void pass(VirtualFrame frame) {}

    @Override
    public final int execute(VirtualFrame frame) {
        if (isTaken(frame)) {
            return take(frame);
        }
        pass(frame);
        return Transfer.NEXT;
    }
}
