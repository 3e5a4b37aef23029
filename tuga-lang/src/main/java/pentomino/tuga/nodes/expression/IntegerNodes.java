package pentomino.tuga.nodes.expression;

import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Reals;

/** The kinds of {@link IntegerNode}. Each factory takes what makes the general node, and gives that at once if an operand is general. */
public final class IntegerNodes {
    private IntegerNodes() {}

    /** What a binary node is made of. */
    public record Operands(
            MachineReference<TugaMachine> machine,
            ExpressionNode left,
            ExpressionNode right,
            BinaryOperator<ExpressionNode> general) {
        private boolean areIntegers() {
            return IntegerNode.isOperand(left) && IntegerNode.isOperand(right);
        }

        private boolean areVariableAndLiteral() {
            return ((IntegerNode) left).isVariable() && ((IntegerNode) right).isLiteral();
        }

        private ExpressionNode generalNode() {
            return general.apply(left, right);
        }
    }

    public static ExpressionNode literal(MachineReference<TugaMachine> machine, int value) {
        return new Leaf(machine, IntegerNode.LITERAL, value);
    }

    public static ExpressionNode variable(MachineReference<TugaMachine> machine, int register) {
        return new Leaf(machine, register, 0);
    }

    public static ExpressionNode binary(Operator operator, Operands operands) {
        if (!operands.areIntegers()) {
            return operands.generalNode();
        }
        return switch (operator) {
            case ADD -> operands.areVariableAndLiteral() ? new Offset(operands, 1) : new Add(operands);
            case SUBTRACT -> operands.areVariableAndLiteral() ? new Offset(operands, -1) : new Subtract(operands);
            case MULTIPLY -> new Multiply(operands);
            case DIVIDE -> new Divide(operands);
            case EQUAL, UNEQUAL -> new Equal(operands, operator == Operator.EQUAL);
            case LESS, AT_LEAST -> new Less(operands, operator == Operator.LESS);
            case GREATER, AT_MOST -> new Greater(operands, operator == Operator.GREATER);
            case AND, OR, XOR -> new Combine(operands, operator);
            case POWER, PERMUTATIONS, COMBINATIONS -> operands.generalNode();
        };
    }

    public static ExpressionNode remainder(Operands operands) {
        return operands.areIntegers() ? new Remainder(operands) : operands.generalNode();
    }

    public static ExpressionNode element(
            MachineReference<TugaMachine> machine,
            ListSlot list,
            ExpressionNode position,
            UnaryOperator<ExpressionNode> general) {
        return IntegerNode.isOperand(position)
                ? new Element(machine, list, (IntegerNode) position, general)
                : general.apply(position);
    }

    /** The operands are the value and the position. */
    public static ExpressionNode storeElement(ListSlot list, Operands operands) {
        return operands.areIntegers() ? new StoreElement(operands, list) : operands.generalNode();
    }

    private static final class Leaf extends IntegerNode {
        private final Supplier<ExpressionNode> general;

        Leaf(MachineReference<TugaMachine> machine, int source, int literal) {
            super(machine, source, literal);
            general = () -> source == LITERAL
                    ? new ValueNodes.DoubleLiteral(literal)
                    : RegisterNodesFactory.ReadNodeGen.create(machine, source);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return leafValue(words);
        }

        @Override
        ExpressionNode createGeneral() {
            return general.get();
        }
    }

    /** A variable plus or minus a literal, which is a leaf too. */
    private static final class Offset extends IntegerNode {
        private final Operands operands;

        Offset(Operands operands, int sign) {
            super(operands.machine(), (IntegerNode) operands.left(), (IntegerNode) operands.right(), sign);
            this.operands = operands;
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return leafValue(words);
        }

        @Override
        ExpressionNode createGeneral() {
            return operands.generalNode();
        }
    }

    private abstract static class Binary extends IntegerNode {
        private final BinaryOperator<ExpressionNode> general;

        @Child
        IntegerNode left;

        @Child
        IntegerNode right;

        Binary(Operands operands) {
            super(operands.machine(), NONE, 0);
            this.general = operands.general();
            this.left = (IntegerNode) operands.left();
            this.right = (IntegerNode) operands.right();
        }

        @Override
        final ExpressionNode createGeneral() {
            return general.apply(left, right);
        }
    }

    private static final class Add extends Binary {
        Add(Operands operands) {
            super(operands);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return Math.addExact(left.value(machine, words), right.value(machine, words));
        }
    }

    private static final class Subtract extends Binary {
        Subtract(Operands operands) {
            super(operands);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return Math.subtractExact(left.value(machine, words), right.value(machine, words));
        }
    }

    private static final class Multiply extends Binary {
        Multiply(Operands operands) {
            super(operands);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return Math.multiplyExact(left.value(machine, words), right.value(machine, words));
        }
    }

    private static final class Divide extends Binary {
        Divide(Operands operands) {
            super(operands);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return ArithmeticNodes.Divide.ints(left.value(machine, words), right.value(machine, words));
        }
    }

    private static final class Remainder extends Binary {
        Remainder(Operands operands) {
            super(operands);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return ArithmeticNodes.Remainder.ints(left.value(machine, words), right.value(machine, words));
        }
    }

    /** Tests one relation, and gives the truth value of that or of its opposite. */
    private abstract static class Comparison extends Binary {
        final int ifTrue;
        final int ifFalse;

        Comparison(Operands operands, boolean wanted) {
            super(operands);
            this.ifTrue = wanted ? 1 : 0;
            this.ifFalse = 1 - ifTrue;
        }

        @Override
        public final boolean isTruthValue() {
            return true;
        }
    }

    private static final class Equal extends Comparison {
        Equal(Operands operands, boolean wanted) {
            super(operands, wanted);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return left.value(machine, words) == right.value(machine, words) ? ifTrue : ifFalse;
        }
    }

    private static final class Less extends Comparison {
        Less(Operands operands, boolean wanted) {
            super(operands, wanted);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return left.value(machine, words) < right.value(machine, words) ? ifTrue : ifFalse;
        }
    }

    private static final class Greater extends Comparison {
        Greater(Operands operands, boolean wanted) {
            super(operands, wanted);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return left.value(machine, words) > right.value(machine, words) ? ifTrue : ifFalse;
        }
    }

    private static final class Combine extends Binary {
        private final Operator operator;

        Combine(Operands operands, Operator operator) {
            super(operands);
            this.operator = operator;
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            return Reals.combine(operator, left.value(machine, words) != 0, right.value(machine, words) != 0) ? 1 : 0;
        }

        @Override
        public boolean isTruthValue() {
            return true;
        }
    }

    private static final class Element extends IntegerNode {
        private final IntListAccess list;
        private final UnaryOperator<ExpressionNode> general;

        @Child
        private IntegerNode position;

        Element(
                MachineReference<TugaMachine> machine,
                ListSlot slot,
                IntegerNode position,
                UnaryOperator<ExpressionNode> general) {
            super(machine, NONE, 0);
            this.list = new IntListAccess(slot);
            this.position = position;
            this.general = general;
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            int index = position.value(machine, words) - 1;
            return list.arrayWith(machine, index)[index];
        }

        @Override
        ExpressionNode createGeneral() {
            return general.apply(position);
        }
    }

    static final class StoreElement extends Binary {
        private final IntListAccess list;

        StoreElement(Operands operands, ListSlot slot) {
            super(operands);
            this.list = new IntListAccess(slot);
        }

        @Override
        int compute(TugaMachine machine, long[] words) {
            int value = left.value(machine, words);
            int index = right.value(machine, words) - 1;
            list.arrayWith(machine, index)[index] = value;
            return value;
        }
    }
}
