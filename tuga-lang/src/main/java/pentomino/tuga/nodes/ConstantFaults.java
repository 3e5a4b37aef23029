package pentomino.tuga.nodes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pentomino.support.errors.ProgramError;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.values.Arithmetic;

/** Finds operators whose literal operands make them fail every time, as in {@code A/0} and {@code 1+"A}. */
final class ConstantFaults {
    private ConstantFaults() {}

    /** The message of the first such fault. */
    static Optional<String> in(List<Expression> statements) {
        return statements.stream()
                .flatMap(Expression::withAllParts)
                .flatMap(part -> part instanceof Expression.Binary binary ? of(binary).stream() : Stream.empty())
                .findFirst();
    }

    private static Optional<String> of(Expression.Binary binary) {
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
