package pentomino.tuga.nodes.expression;

import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntOperator;
import pentomino.support.nodes.fastpath.Operand;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Reals;

/** The {@link IntegerNode}s of leaves and operators. Each factory takes what makes the general node, and gives that at once if an operand is general. */
public final class IntegerNodes {
    private IntegerNodes() {}

    /** What a binary node is made of. */
    public record Operands(
            MachineReference<TugaMachine> machine,
            ExpressionNode left,
            ExpressionNode right,
            BinaryOperator<ExpressionNode> general) {
        boolean areIntegers() {
            return IntegerNode.isOperand(left) && IntegerNode.isOperand(right);
        }

        private boolean areVariableAndLiteral() {
            return ((IntegerNode) left).isVariable() && ((IntegerNode) right).isLiteral();
        }

        ExpressionNode generalNode() {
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

    private static final class Leaf extends IntegerNode {
        private final Supplier<ExpressionNode> general;

        Leaf(MachineReference<TugaMachine> machine, int source, int literal) {
            super(machine, source, literal);
            general = () -> source == LITERAL
                    ? new ValueNodes.DoubleLiteral(literal)
                    : RegisterNodesFactory.ReadNodeGen.create(machine, source);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return leafValue(machine, copy);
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
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return leafValue(machine, copy);
        }

        @Override
        ExpressionNode createGeneral() {
            return operands.generalNode();
        }
    }

    abstract static class Binary extends IntegerNode {
        private final BinaryOperator<ExpressionNode> general;

        /** What does the same on a fast path, if anything. */
        private final @Nullable IntOperator equivalent;

        @Child
        IntegerNode left;

        @Child
        IntegerNode right;

        Binary(Operands operands, @Nullable IntOperator equivalent) {
            super(operands.machine(), NONE, 0);
            this.equivalent = equivalent;
            this.general = operands.general();
            this.left = (IntegerNode) operands.left();
            this.right = (IntegerNode) operands.right();
        }

        @Override
        Operand describe(FastPathBuilder path) {
            return equivalent == null
                    ? path.refuse()
                    : path.compute(equivalent, left.describe(path), right.describe(path));
        }

        @Override
        final ExpressionNode createGeneral() {
            return general.apply(left, right);
        }
    }

    private static final class Add extends Binary {
        Add(Operands operands) {
            super(operands, IntOperator.ADD);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return Math.addExact(left.value(machine, copy), right.value(machine, copy));
        }
    }

    private static final class Subtract extends Binary {
        Subtract(Operands operands) {
            super(operands, IntOperator.SUBTRACT);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return Math.subtractExact(left.value(machine, copy), right.value(machine, copy));
        }
    }

    private static final class Multiply extends Binary {
        Multiply(Operands operands) {
            super(operands, IntOperator.MULTIPLY);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return Math.multiplyExact(left.value(machine, copy), right.value(machine, copy));
        }
    }

    private static final class Divide extends Binary {
        Divide(Operands operands) {
            super(operands, IntOperator.DIVIDE_EXACTLY);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return ArithmeticNodes.Divide.ints(left.value(machine, copy), right.value(machine, copy));
        }
    }

    private static final class Remainder extends Binary {
        Remainder(Operands operands) {
            super(operands, IntOperator.REMAINDER);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return ArithmeticNodes.Remainder.ints(left.value(machine, copy), right.value(machine, copy));
        }
    }

    /** Tests one relation, and gives the truth value of that or of its opposite. */
    private abstract static class Comparison extends Binary {
        final int ifTrue;
        final int ifFalse;

        Comparison(Operands operands, boolean wanted, IntOperator relation, IntOperator opposite) {
            super(operands, wanted ? relation : opposite);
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
            super(operands, wanted, IntOperator.EQUAL, IntOperator.UNEQUAL);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return left.value(machine, copy) == right.value(machine, copy) ? ifTrue : ifFalse;
        }
    }

    private static final class Less extends Comparison {
        Less(Operands operands, boolean wanted) {
            super(operands, wanted, IntOperator.LESS, IntOperator.AT_LEAST);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return left.value(machine, copy) < right.value(machine, copy) ? ifTrue : ifFalse;
        }
    }

    private static final class Greater extends Comparison {
        Greater(Operands operands, boolean wanted) {
            super(operands, wanted, IntOperator.GREATER, IntOperator.AT_MOST);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return left.value(machine, copy) > right.value(machine, copy) ? ifTrue : ifFalse;
        }
    }

    private static final class Combine extends Binary {
        private final Operator operator;

        Combine(Operands operands, Operator operator) {
            super(
                    operands,
                    switch (operator) {
                        case AND -> IntOperator.AND;
                        case OR -> IntOperator.OR;
                        default -> null;
                    });
            this.operator = operator;
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            return Reals.combine(operator, left.value(machine, copy) != 0, right.value(machine, copy) != 0) ? 1 : 0;
        }

        @Override
        public boolean isTruthValue() {
            return true;
        }
    }
}
