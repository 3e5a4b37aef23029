package pentomino.tetromino.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import pentomino.support.nodes.LocatedNode;

@GenerateWrapper
public abstract class StatementNode extends LocatedNode {
    public abstract void execute(VirtualFrame frame);

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new StatementNodeWrapper(this, probe);
    }
}
