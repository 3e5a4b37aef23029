package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.Registers;
import pentomino.tuga.runtime.values.NumberList;

/** Literals, and the nodes that only choose or order other nodes. */
public final class ValueNodes {
    private ValueNodes() {}

    /** Always gives an int. */
    public abstract static class IntNode extends MachineExpressionNode {
        public IntNode(MachineReference<TugaMachine> machine) {
            super(machine);
        }

        @Override
        public abstract int executeInt(VirtualFrame frame);

        @Override
        public final Object execute(VirtualFrame frame) {
            return executeInt(frame);
        }
    }

    public static final class DoubleLiteral extends ExpressionNode {
        private final double value;

        public DoubleLiteral(double value) {
            this.value = value;
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return value;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return value;
        }
    }

    public static final class Constant extends ExpressionNode {
        private final Object value;

        public Constant(Object value) {
            this.value = value;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return value;
        }
    }

    /** A list in braces, with an element that is not a plain number. */
    public static final class ListLiteral extends ExpressionNode {
        @Children
        private final ExpressionNode[] elements;

        public ListLiteral(ExpressionNode[] elements) {
            this.elements = elements;
        }

        @Override
        @ExplodeLoop
        public Object execute(VirtualFrame frame) {
            NumberList.Builder list = new NumberList.Builder(elements.length);
            for (int i = 0; i < elements.length; i++) {
                list.set(i, elements[i].execute(frame));
            }
            return list.build();
        }
    }

    /** Evaluates some expressions for their effects, and then one for its value. */
    public static final class Sequence extends ExpressionNode {
        @Children
        private final ExpressionNode[] effects;

        @Child
        private ExpressionNode last;

        public Sequence(ExpressionNode[] effects, ExpressionNode last) {
            this.effects = effects;
            this.last = last;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            executeEffects(frame);
            return last.execute(frame);
        }

        @Override
        public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
            executeEffects(frame);
            return last.executeInt(frame);
        }

        @Override
        public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
            executeEffects(frame);
            return last.executeDouble(frame);
        }

        @Override
        public void executeVoid(VirtualFrame frame) {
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
    public static final class ByAns extends MachineExpressionNode {
        @Child
        private ExpressionNode ifList;

        @Child
        private ExpressionNode otherwise;

        private final CountingConditionProfile isList = CountingConditionProfile.create();

        public ByAns(MachineReference<TugaMachine> machine, ExpressionNode ifList, ExpressionNode otherwise) {
            super(machine);
            this.ifList = ifList;
            this.otherwise = otherwise;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return isList.profile(machine(frame).registers().read(Registers.ANS) instanceof NumberList)
                    ? ifList.execute(frame)
                    : otherwise.execute(frame);
        }
    }
}
