package pentomino.tuga.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import pentomino.support.MachineReference;
import pentomino.tuga.runtime.Registers;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.NumberList;

/** Literals, and the nodes that only choose or order other nodes. */
final class ValueNodes {
    private ValueNodes() {}

    static ExpressionNode literal(double value) {
        return value == (int) value ? new IntLiteral((int) value) : new DoubleLiteral(value);
    }

    /** Always gives an int. */
    abstract static class IntNode extends MachineExpressionNode {
        IntNode(MachineReference<TugaMachine> machine) {
            super(machine);
        }

        @Override
        abstract int executeInt(VirtualFrame frame);

        @Override
        final Object execute(VirtualFrame frame) {
            return executeInt(frame);
        }
    }

    private static final class IntLiteral extends ExpressionNode {
        private final int value;

        IntLiteral(int value) {
            this.value = value;
        }

        @Override
        int executeInt(VirtualFrame frame) {
            return value;
        }

        @Override
        Object execute(VirtualFrame frame) {
            return value;
        }
    }

    private static final class DoubleLiteral extends ExpressionNode {
        private final double value;

        DoubleLiteral(double value) {
            this.value = value;
        }

        @Override
        double executeDouble(VirtualFrame frame) {
            return value;
        }

        @Override
        Object execute(VirtualFrame frame) {
            return value;
        }
    }

    static final class Constant extends ExpressionNode {
        private final Object value;

        Constant(Object value) {
            this.value = value;
        }

        @Override
        Object execute(VirtualFrame frame) {
            return value;
        }
    }

    /** A list in braces, with an element that is not a plain number. */
    static final class ListLiteral extends ExpressionNode {
        @Children
        private final ExpressionNode[] elements;

        ListLiteral(ExpressionNode[] elements) {
            this.elements = elements;
        }

        @Override
        @ExplodeLoop
        Object execute(VirtualFrame frame) {
            NumberList.Builder list = new NumberList.Builder(elements.length);
            for (int i = 0; i < elements.length; i++) {
                list.set(i, elements[i].execute(frame));
            }
            return list.build();
        }
    }

    /** Evaluates some expressions for their effects, and then one for its value. */
    static final class Sequence extends ExpressionNode {
        @Children
        private final ExpressionNode[] effects;

        @Child
        private ExpressionNode last;

        Sequence(ExpressionNode[] effects, ExpressionNode last) {
            this.effects = effects;
            this.last = last;
        }

        @Override
        Object execute(VirtualFrame frame) {
            executeEffects(frame);
            return last.execute(frame);
        }

        @Override
        int executeInt(VirtualFrame frame) throws UnexpectedResultException {
            executeEffects(frame);
            return last.executeInt(frame);
        }

        @Override
        double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
            executeEffects(frame);
            return last.executeDouble(frame);
        }

        @Override
        void executeVoid(VirtualFrame frame) {
            executeEffects(frame);
            last.executeVoid(frame);
        }

        @ExplodeLoop
        private void executeEffects(VirtualFrame frame) {
            for (ExpressionNode effect : effects) {
                effect.executeVoid(frame);
            }
        }
    }

    /** Takes the reading of {@code Ans(} that suits the type of Ans. */
    static final class ByAns extends MachineExpressionNode {
        @Child
        private ExpressionNode ifList;

        @Child
        private ExpressionNode otherwise;

        private final CountingConditionProfile isList = CountingConditionProfile.create();

        ByAns(MachineReference<TugaMachine> machine, ExpressionNode ifList, ExpressionNode otherwise) {
            super(machine);
            this.ifList = ifList;
            this.otherwise = otherwise;
        }

        @Override
        Object execute(VirtualFrame frame) {
            return isList.profile(machine(frame).registers().read(Registers.ANS) instanceof NumberList)
                    ? ifList.execute(frame)
                    : otherwise.execute(frame);
        }
    }
}
