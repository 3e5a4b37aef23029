package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.runtime.TugaMachine;

/** An expression that reads or changes the machine. */
public abstract class MachineExpressionNode extends ExpressionNode {
    private final MachineReference<TugaMachine> reference;

    public MachineExpressionNode(MachineReference<TugaMachine> reference) {
        this.reference = reference;
    }

    public final TugaMachine machine(VirtualFrame frame) {
        return reference.get(frame);
    }
}
