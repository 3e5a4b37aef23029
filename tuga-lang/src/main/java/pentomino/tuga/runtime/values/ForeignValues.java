package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.support.interop.ComputedList;
import pentomino.support.interop.PlainValues;

/** Converts values to and from the {@linkplain PlainValues plain values} of state dumps and other languages. */
public final class ForeignValues {
    private static final double LARGEST_EXACT = 0x1p53;

    private ForeignValues() {}

    @TruffleBoundary
    public static Object toPlain(Object value) {
        return switch (value) {
            case String _, Text _ -> value.toString();
            case NumberList list -> new ComputedList<>(list.size(), i -> toPlain(list.get(i)));
            case Complex complex -> {
                Map<String, Object> parts = new LinkedHashMap<>();
                parts.put("re", number(complex.re()));
                parts.put("im", number(complex.im()));
                yield parts;
            }
            default -> number(Values.real(value));
        };
    }

    /** A whole number is given without a point. */
    public static Object number(double value) {
        return value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT ? (Object) (long) value : (Object) value;
    }

    /** The value that a plain one stands for; the origin is the start of a sentence, for the error if there is none. */
    @TruffleBoundary
    public static Object fromPlain(Object plain, String origin) {
        return switch (plain) {
            case String string -> StringFunctions.checked(string);
            case List<?> list ->
                NumberList.generate(list.size(), i -> numberFrom(list.get(i), origin + " a list with"));
            default -> numberFrom(plain, origin);
        };
    }

    private static Object numberFrom(Object plain, String origin) {
        if (plain instanceof Long whole && whole == whole.intValue()) {
            return whole.intValue();
        }
        if (plain instanceof Number number && !Double.isNaN(number.doubleValue())) {
            return Reals.checked(number.doubleValue());
        }
        if (plain instanceof Map<?, ?> parts
                && parts.get("re") instanceof Number re
                && parts.get("im") instanceof Number im) {
            return Complex.of(re.doubleValue(), im.doubleValue());
        }
        throw Errors.of(origin + " " + PlainValues.describe(plain) + ", which Tuga has no value for");
    }
}
