package pentomino.tuga.runtime.values;

import pentomino.tuga.parser.Operator;

/** Arithmetic on doubles that behaves like the calculator's decimal digits. All of it is fit for compiled code. */
public final class Reals {
    /** The largest of the calculator's native integers. */
    private static final int LARGEST_WHOLE = (1 << 23) - 1;

    private static final double TOO_LARGE = 1e100;
    private static final double RELATIVE_TOLERANCE = 1e-10;
    private static final double SNAP_DISTANCE = 1e-9;

    private Reals() {}

    /** Whether two values differ only in digits that a calculator does not have. */
    public static boolean same(double a, double b) {
        double distance = Math.abs(a - b);
        return distance < .5 && distance <= RELATIVE_TOLERANCE * Math.abs(a);
    }

    /** The nearest whole number if that is very near, and otherwise the value itself. */
    public static double snap(double value) {
        double nearest = Math.rint(value);
        return Math.abs(value - nearest) < SNAP_DISTANCE ? nearest + 0.0 : value;
    }

    /** A value as a pixel, count, index or key. */
    public static int whole(double value) {
        double snapped = value == (int) value ? value : snap(value);
        return snapped > LARGEST_WHOLE ? LARGEST_WHOLE : snapped < -LARGEST_WHOLE ? -LARGEST_WHOLE : (int) snapped;
    }

    /** A value that must have no fraction. */
    public static double exact(double value) {
        double snapped = snap(value);
        if (snapped != Math.rint(snapped)) {
            throw Errors.domain("expected a whole number", value);
        }
        return snapped;
    }

    public static double truncate(double value) {
        double snapped = snap(value);
        return snapped < 0 ? Math.ceil(snapped) : Math.floor(snapped);
    }

    /** The floor modulus. */
    public static double modulo(double value, int modulus) {
        if (value >= 0 && value < modulus) {
            return value;
        }
        double rest = value % modulus;
        return rest < 0 ? (rest + modulus) % modulus : rest + 0.0;
    }

    public static double checked(double result) {
        if (Math.abs(result) < TOO_LARGE) {
            return result;
        }
        throw Errors.of("overflow: a number must be below 1ᴇ100");
    }

    public static double add(double a, double b) {
        return same(a, -b) ? 0 : checked(a + b);
    }

    public static double divide(double a, double b) {
        if (b == 0) {
            throw Errors.divisionByZero();
        }
        return checked(a / b);
    }

    public static boolean compare(Operator operator, double a, double b) {
        if (same(a, b)) {
            return operator == Operator.EQUAL || operator == Operator.AT_MOST || operator == Operator.AT_LEAST;
        }
        if (operator == Operator.LESS || operator == Operator.AT_MOST) {
            return a < b;
        }
        return (operator == Operator.GREATER || operator == Operator.AT_LEAST) ? a > b : operator == Operator.UNEQUAL;
    }

    public static boolean combine(Operator operator, boolean a, boolean b) {
        if (operator == Operator.XOR) {
            return a != b;
        }
        return operator == Operator.AND ? a && b : a || b;
    }
}
