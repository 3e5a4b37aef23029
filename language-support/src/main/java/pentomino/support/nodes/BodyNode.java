package pentomino.support.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;

/** All that a {@link ProgramRootNode} does. */
@GenerateWrapper
public abstract class BodyNode extends LocatedNode {
    public abstract Object execute(VirtualFrame frame);

    /** Is called on a compiler's thread before each compilation of the root, or of a loop in it. */
    protected void noteCompilation() {}

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new BodyNodeWrapper(this, probe);
    }
}
