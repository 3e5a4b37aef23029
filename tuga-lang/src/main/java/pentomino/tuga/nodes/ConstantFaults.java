package pentomino.tuga.nodes;

import java.util.List;
import java.util.Optional;
import pentomino.support.errors.ProgramError;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.values.Arithmetic;

/** Finds operators whose literal operands make them fail every time, as in {@code A/0} and {@code 1+"A}. */
final class ConstantFaults {
    private ConstantFaults() {}

    static Optional<String> in(Expression expression) {
        return switch (expression) {
            case Expression.Binary binary -> ofBinary(binary).or(() -> in(List.of(binary.left(), binary.right())));
            case Expression.Negation(Expression operand) -> in(operand);
            case Expression.Store(Expression value, Expression target) -> in(List.of(value, target));
            case Expression.Element element -> in(element.index());
            case Expression.ListOf(List<Expression> elements) -> in(elements);
            case Expression.Call call -> in(call.arguments());
            default -> Optional.empty();
        };
    }

    private static Optional<String> in(List<Expression> expressions) {
        for (Expression expression : expressions) {
            Optional<String> fault = in(expression);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private static Optional<String> ofBinary(Expression.Binary binary) {
        Object left = binary.operator() == Operator.DIVIDE ? (Object) 0 : ExpressionBuilder.constantOf(binary.left());
        Object right = ExpressionBuilder.constantOf(binary.right());
        try {
            if (left != null && right != null) {
                Arithmetic.apply(binary.operator(), left, right);
            }
            return Optional.empty();
        } catch (ProgramError e) {
            return Optional.of(e.message());
        }
    }
}
