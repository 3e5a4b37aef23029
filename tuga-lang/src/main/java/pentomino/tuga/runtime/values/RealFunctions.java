package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** The functions of real numbers that have a domain or a loop. {@link StrictMath} gives the same frames everywhere. */
public final class RealFunctions {
    private static final int MOST_DECIMALS = 99;

    private RealFunctions() {}

    @TruffleBoundary
    public static double power(double base, double exponent) {
        if (base == 0 && exponent <= 0) {
            throw exponent == 0 ? Errors.of("0^0 has no value") : Errors.divisionByZero();
        }
        double result = StrictMath.pow(base, base < 0 ? Reals.snap(exponent) : exponent);
        if (Double.isNaN(result)) {
            throw Errors.domain("a negative number needs a whole exponent", exponent);
        }
        return Reals.checked(result);
    }

    public static double squareRoot(double value) {
        if (value < 0) {
            throw Errors.domain("√( needs a number of at least 0", value);
        }
        return Math.sqrt(value);
    }

    public static double positive(double value) {
        if (value <= 0) {
            throw Errors.domain("a logarithm needs a number above 0", value);
        }
        return value;
    }

    /** The operand of an inverse sine or cosine. */
    public static double ratio(double value) {
        if (Math.abs(value) > 1 && !Reals.same(Math.abs(value), 1)) {
            throw Errors.domain("expected a number from ⁻1 to 1", value);
        }
        return Math.clamp(value, -1, 1);
    }

    public static double tangent(double radians) {
        if (Math.abs(StrictMath.cos(radians)) < 1e-14) {
            throw Errors.of("a right angle has no tangent");
        }
        return Reals.snap(StrictMath.tan(radians));
    }

    @TruffleBoundary
    public static double round(double value, double decimals) {
        if (Math.abs(Reals.exact(decimals)) > MOST_DECIMALS) {
            throw Errors.domain("round( takes at most " + MOST_DECIMALS + " decimals", decimals);
        }
        double scale = StrictMath.pow(10, Reals.exact(decimals));
        return Math.signum(value) * Math.floor(Reals.snap(Math.abs(value) * scale + .5)) / scale;
    }

    public static double remainder(double a, double b) {
        double dividend = natural(a);
        double divisor = natural(b);
        if (divisor == 0) {
            throw Errors.divisionByZero();
        }
        // The remainder of doubles is a slow library call.
        return dividend < 0x1p62 && divisor < 0x1p62 ? (double) ((long) dividend % (long) divisor) : dividend % divisor;
    }

    @TruffleBoundary
    public static double gcd(double a, double b) {
        double larger = natural(a);
        double smaller = natural(b);
        while (smaller != 0) {
            double rest = remainder(larger, smaller);
            larger = smaller;
            smaller = rest;
        }
        return larger;
    }

    public static double lcm(double a, double b) {
        double divisor = gcd(a, b);
        return divisor == 0 ? 0 : natural(a) / divisor * natural(b);
    }

    @TruffleBoundary
    public static double permutations(double n, double r) {
        double items = natural(n);
        double taken = natural(r);
        double product = taken > items ? 0 : 1;
        for (int i = 0; i < taken && product != 0; i++) {
            product = Reals.checked(product * (items - i));
        }
        return product;
    }

    @TruffleBoundary
    public static double combinations(double n, double r) {
        double items = natural(n);
        double taken = Math.min(natural(r), items - natural(r));
        double product = taken < 0 ? 0 : 1;
        for (int i = 1; i <= taken; i++) {
            product = Reals.checked(Math.rint(product * (items - taken + i) / i));
        }
        return product;
    }

    private static double natural(double value) {
        double whole = Reals.exact(value);
        if (whole < 0) {
            throw Errors.domain("expected a whole number of at least 0", value);
        }
        return whole;
    }
}
