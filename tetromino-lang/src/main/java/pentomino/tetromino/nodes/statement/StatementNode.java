package pentomino.tetromino.nodes.statement;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.LocatedNode;

@GenerateWrapper
public abstract class StatementNode extends LocatedNode {
    private @Nullable Assumption unwatched;

    public abstract void execute(VirtualFrame frame);

    public final void invalidateWhenWatched(Assumption assumption) {
        unwatched = assumption;
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        if (unwatched != null) {
            unwatched.invalidate();
        }
        return new StatementNodeWrapper(this, probe);
    }
}
