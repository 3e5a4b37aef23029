package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.Objects;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.fastpath.FastPathBuilder;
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

    /** Whether the interpreter should go on from here by the {@link RegionFastPath}. */
    boolean startsFastPath;

    /** Returns {@link Transfer#NEXT}, an address to jump to, or another {@link Transfer}. */
    public abstract int execute(VirtualFrame frame, Machine machine);

    /** Gives its plain case, if it has one, to a {@link RegionFastPath}. Returns where that may jump, or {@link Transfer#NEXT}. */
    protected int describe(FastPathBuilder path) {
        path.refuse();
        return Transfer.NEXT;
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        Objects.requireNonNull(NodeUtil.findParent(this, RegionNode.class)).noteWatching();
        return new InstructionNodeWrapper(this, probe);
    }
}
