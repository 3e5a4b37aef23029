package pentomino.tuga.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.values.Arithmetic;
import pentomino.tuga.runtime.values.NumberList;

/** What is known of an expression before it runs. */
public final class Constants {
    private Constants() {}

    /** The value of a literal number, string or list of numbers. */
    public static @Nullable Object constantOf(Expression expression) {
        return switch (expression) {
            case Expression.Real(double value) -> value;
            case Expression.Text(String value) -> value;
            case Expression.ListOf(List<Expression> elements)
            when elements.size() <= NumberList.LONGEST
                    && elements.stream().allMatch(Expression.Real.class::isInstance) ->
                NumberList.generate(elements.size(), i -> ((Expression.Real) elements.get(i)).value());
            default -> null;
        };
    }

    /** Throws a {@link ProgramError} if literal operands make an operator fail every time, as in {@code A/0} and {@code 1+"A}. */
    static void checkOperators(Expression statement) {
        statement.withAllParts().forEach(part -> {
            if (part instanceof Expression.Binary(Operator operator, Expression left, Expression right)) {
                Object first = operator == Operator.DIVIDE ? (Object) 0 : constantOf(left);
                Object second = constantOf(right);
                if (first != null && second != null) {
                    Arithmetic.apply(operator, first, second);
                }
            }
        });
    }
}
