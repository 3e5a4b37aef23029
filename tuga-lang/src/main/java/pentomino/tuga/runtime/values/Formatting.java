package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringJoiner;

/** Values as the calculator shows them. */
public final class Formatting {
    private static final int SHOWN_DIGITS = 10;
    private static final int LOWEST_PLAIN_EXPONENT = -3;

    private Formatting() {}

    @TruffleBoundary
    public static String show(Object value) {
        return switch (value) {
            case String _, Text _ -> value.toString();
            case NumberList list -> list(list);
            case Complex complex -> complex(complex);
            default -> real(Values.real(value));
        };
    }

    @TruffleBoundary
    public static String real(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal all = BigDecimal.valueOf(Math.abs(value));
        BigDecimal digits = all.setScale(all.scale() - all.precision() + SHOWN_DIGITS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        String text = exponent >= SHOWN_DIGITS || exponent < LOWEST_PLAIN_EXPONENT
                ? digits.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "ᴇ" + exponent
                : digits.toPlainString();
        return (value < 0 ? "⁻" : "") + (text.startsWith("0.") ? text.substring(1) : text).replace('-', '⁻');
    }

    private static String complex(Complex value) {
        String size = real(Math.abs(value.im()));
        String imaginary = (size.equals("1") ? "" : size) + "𝑖";
        if (value.re() == 0) {
            return (value.im() < 0 ? "⁻" : "") + imaginary;
        }
        return real(value.re()) + (value.im() < 0 ? "-" : "+") + imaginary;
    }

    private static String list(NumberList list) {
        StringJoiner text = new StringJoiner(",", "{", "}");
        for (int i = 0; i < list.size(); i++) {
            text.add(show(list.get(i)));
            TruffleSafepoint.poll(null);
        }
        return text.toString();
    }
}
