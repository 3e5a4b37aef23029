package pentomino.tetriscript.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import pentomino.support.nodes.LocatedNode;
import pentomino.tetriscript.runtime.Execution;

/** Executes rows one at a time, as they were written. */
@GenerateWrapper
public abstract class RowNode extends LocatedNode {
    /** Returns the row to go on with. */
    public abstract int execute(VirtualFrame frame, Execution run, int row, int times);

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new RowNodeWrapper(this, probe);
    }
}
