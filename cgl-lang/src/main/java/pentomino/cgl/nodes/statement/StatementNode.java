package pentomino.cgl.nodes.statement;

import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import pentomino.cgl.nodes.expression.CglTypes;
import pentomino.support.nodes.LocatedNode;

@GenerateWrapper
@TypeSystemReference(CglTypes.class)
public abstract class StatementNode extends LocatedNode {
    public abstract void execute(VirtualFrame frame);

    /** Gives its lines to a flat body. By default that is one, which only this node can run. */
    void describe(FlatBody.Builder body) {
        body.startLine(this);
        body.path.refuse();
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        StateBodyNode.noteWatching(this);
        return new StatementNodeWrapper(this, probe);
    }
}
