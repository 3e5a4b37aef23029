package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import pentomino.tuga.parser.Operator;

/** The operators on values of any type. Nodes have their own paths for reals, and come here with the rest. */
public final class Arithmetic {
    private Arithmetic() {}

    @TruffleBoundary
    public static Object apply(Operator operator, Object left, Object right) {
        if (Text.isString(left) || Text.isString(right)) {
            TruffleSafepoint.poll(null);
            return onStrings(operator, left, right);
        }
        return Values.map(
                left,
                right,
                (a, b) -> a instanceof Complex || b instanceof Complex
                        ? onComplex(operator, Complex.from(a), Complex.from(b))
                        : (Object) onReals(operator, Values.real(a), Values.real(b)));
    }

    private static double onReals(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> Reals.add(a, b);
            case SUBTRACT -> Reals.add(a, -b);
            case MULTIPLY -> Reals.checked(a * b);
            case DIVIDE -> Reals.divide(a, b);
            case POWER -> RealFunctions.power(a, b);
            case PERMUTATIONS -> RealFunctions.permutations(a, b);
            case COMBINATIONS -> RealFunctions.combinations(a, b);
            case AND, OR, XOR -> Reals.combine(operator, a != 0, b != 0) ? 1 : 0;
            case EQUAL, UNEQUAL, LESS, GREATER, AT_MOST, AT_LEAST -> Reals.compare(operator, a, b) ? 1 : 0;
        };
    }

    private static Object onComplex(Operator operator, Complex a, Complex b) {
        return switch (operator) {
            case ADD -> a.plus(b).value();
            case SUBTRACT -> a.plus(b.negated()).value();
            case MULTIPLY -> a.times(b).value();
            case DIVIDE -> a.over(b).value();
            case POWER -> a.toThe(b).value();
            case EQUAL, UNEQUAL -> equality(operator, a.isSame(b));
            default -> throw Errors.of(operator.symbol() + " does not work on complex numbers");
        };
    }

    private static Object onStrings(Operator operator, Object left, Object right) {
        if (!Text.isString(left) || !Text.isString(right)) {
            throw Errors.of(
                    operator.symbol() + " does not work on " + Errors.kindOf(left) + " and " + Errors.kindOf(right));
        }
        return switch (operator) {
            case ADD -> StringFunctions.concat(Text.of(left), Text.of(right));
            case EQUAL, UNEQUAL -> equality(operator, Text.of(left).isSame(Text.of(right)));
            default -> throw Errors.of(operator.symbol() + " does not work on strings");
        };
    }

    private static Object equality(Operator operator, boolean equal) {
        return equal == (operator == Operator.EQUAL) ? 1 : 0;
    }
}
