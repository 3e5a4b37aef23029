package pentomino.tuga.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.support.MachineReference;
import pentomino.tuga.runtime.TugaMachine;

/** An expression that reads or changes the machine. */
abstract class MachineExpressionNode extends ExpressionNode {
    private final MachineReference<TugaMachine> reference;

    MachineExpressionNode(MachineReference<TugaMachine> reference) {
        this.reference = reference;
    }

    final TugaMachine machine(VirtualFrame frame) {
        return reference.get(frame);
    }
}
