package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.runtime.Machine;

/** One line of a language with GOTO. */
@GenerateWrapper
public abstract class InstructionNode extends LocatedNode {
    /** Returns {@link Transfer#NEXT}, an address to jump to, or another {@link Transfer}. */
    public abstract int execute(VirtualFrame frame, Machine machine);

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new InstructionNodeWrapper(this, probe);
    }
}
