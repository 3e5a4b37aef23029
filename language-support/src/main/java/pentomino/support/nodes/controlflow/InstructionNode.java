package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.Objects;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.runtime.Machine;

/**
 * One line of a language with GOTO.
 *
 * <p>A line should cost the interpreter one virtual call. So a frequent kind of node overrides {@code execute} itself, only to
 * call its superclass's template method: the JVM then knows the receiver, and inlines the steps that the template calls.
 */
@GenerateWrapper
public abstract class InstructionNode extends LocatedNode {
    /** The address in its own region that it last jumped to, which the region therefore knows of. */
    int latestTarget = Transfer.NEXT;

    /** Returns {@link Transfer#NEXT}, an address to jump to, or another {@link Transfer}. */
    public abstract int execute(VirtualFrame frame, Machine machine);

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        Objects.requireNonNull(NodeUtil.findParent(this, RegionNode.class))
                .table()
                .unwatched()
                .invalidate();
        return new InstructionNodeWrapper(this, probe);
    }
}
