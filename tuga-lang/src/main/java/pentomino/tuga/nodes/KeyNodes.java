package pentomino.tuga.nodes;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.support.MachineReference;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Reals;

/** The keys that are held now. */
final class KeyNodes {
    private KeyNodes() {}

    static final class HeldCode extends ValueNodes.IntNode {
        HeldCode(MachineReference<TugaMachine> machine) {
            super(machine);
        }

        @Override
        int executeInt(VirtualFrame frame) {
            return machine(frame).keypad().heldCode();
        }
    }

    /** Gives 1 if a key is in the state asked for, and otherwise 0. */
    @NodeChild(value = "code", type = ExpressionNode.class)
    abstract static class KeyTest extends MachineExpressionNode {
        private final boolean held;

        KeyTest(MachineReference<TugaMachine> machine, boolean held) {
            super(machine);
            this.held = held;
        }

        @Specialization
        int test(VirtualFrame frame, double code) {
            return machine(frame).keypad().isHeld(Reals.whole(code)) == held ? 1 : 0;
        }
    }
}
