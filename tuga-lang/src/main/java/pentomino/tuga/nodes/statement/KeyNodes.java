package pentomino.tuga.nodes.statement;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.expression.MachineExpressionNode;
import pentomino.tuga.nodes.expression.ValueNodes;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Reals;

/** The keys that are held now. */
public final class KeyNodes {
    private KeyNodes() {}

    public static final class HeldCode extends ValueNodes.IntNode {
        public HeldCode(MachineReference<TugaMachine> machine) {
            super(machine);
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            return machine(frame).keypad().heldCode();
        }
    }

    /** IFKEYDOWN and IFKEYUP, which leave the key's code in Ans and not the result of the test. */
    public static final class SkipUnless extends CommandNode {
        private final int skipAddress;

        @Child
        private KeyTest test;

        public SkipUnless(KeyTest test, int skipAddress) {
            this.test = test;
            this.skipAddress = skipAddress;
        }

        @Override
        int perform(VirtualFrame frame, TugaMachine machine) {
            return test.executeInt(frame) == 0 ? skipAddress : Transfer.NEXT;
        }
    }

    /** Gives 1 if a key is in the state asked for, and otherwise 0. */
    @NodeChild(value = "code", type = ExpressionNode.class)
    public abstract static class KeyTest extends MachineExpressionNode {
        private final boolean held;

        public KeyTest(MachineReference<TugaMachine> machine, boolean held) {
            super(machine);
            this.held = held;
        }

        @Override
        public abstract int executeInt(VirtualFrame frame);

        @Specialization
        int test(VirtualFrame frame, double code) {
            return machine(frame).keypad().isHeld(Reals.whole(code)) == held ? 1 : 0;
        }
    }
}
