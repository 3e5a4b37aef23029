package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * What all values share. A value is an {@code Integer} or a {@code Double} (both are reals, and no program can tell them
 * apart), a {@link Complex}, a {@link NumberList} or a string, which is a {@code String} or a {@link Text}.
 */
public final class Values {
    private Values() {}

    public static double real(Object value) {
        if (value instanceof Double real) {
            return real;
        }
        if (value instanceof Integer whole) {
            return whole;
        }
        throw Errors.wrongType("a real number", value);
    }

    /** The real part of a number. */
    public static double realPart(Object value) {
        return value instanceof Complex complex ? complex.re() : real(value);
    }

    /** What a command takes from a value when it wants one number. */
    public static double firstReal(Object value) {
        return value instanceof NumberList list && list.size() > 0 ? list.real(0) : realPart(value);
    }

    public static NumberList list(Object value) {
        if (value instanceof NumberList list) {
            return list;
        }
        throw Errors.wrongType("a list", value);
    }

    public static String string(Object value) {
        if (value instanceof String string) {
            return string;
        }
        if (value instanceof Text text) {
            return text.toString();
        }
        throw Errors.wrongType("a string", value);
    }

    /** Applies a function to a number, or to each element of a list. */
    @TruffleBoundary
    public static Object map(Object value, UnaryOperator<Object> function) {
        return value instanceof NumberList list
                ? NumberList.generate(list.size(), i -> function.apply(list.get(i)))
                : function.apply(value);
    }

    /** Applies a function to two numbers, to a number and each element of a list, or to two lists side by side. */
    @TruffleBoundary
    public static Object map(Object left, Object right, BinaryOperator<Object> function) {
        if (!(left instanceof NumberList these)) {
            return map(right, element -> function.apply(left, element));
        }
        if (!(right instanceof NumberList those)) {
            return map(left, element -> function.apply(element, right));
        }
        if (these.size() != those.size()) {
            throw Errors.of("the lists differ in length: " + these.size() + " and " + those.size());
        }
        return NumberList.generate(these.size(), i -> function.apply(these.get(i), those.get(i)));
    }
}
