package pentomino.tuga.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.math.BigInteger;
import pentomino.tuga.runtime.values.Reals;

/** The calculator's {@code rand}: L'Ecuyer's combined generator. */
public final class RandomNumbers {
    private static final long FIRST_MODULUS = 2147483563;
    private static final long SECOND_MODULUS = 2147483399;
    private static final long FIRST_FACTOR = 40014;
    private static final long SECOND_FACTOR = 40692;

    private long first;
    private long second;

    @TruffleBoundary
    public void seed(double value) {
        seed(new BigDecimal(Reals.truncate(value)).toBigInteger());
    }

    void seed(BigInteger value) {
        BigInteger n = value.abs();
        long start = n.mod(BigInteger.valueOf(FIRST_MODULUS)).longValue();
        first = n.signum() == 0 ? 12345 : FIRST_FACTOR * start % FIRST_MODULUS;
        second = n.signum() == 0
                ? 67890
                : n.mod(BigInteger.valueOf(SECOND_MODULUS)).longValue();
    }

    public double next() {
        first = FIRST_FACTOR * first % FIRST_MODULUS;
        second = SECOND_FACTOR * second % SECOND_MODULUS;
        long difference = first - second;
        return (double) (difference < 1 ? difference + FIRST_MODULUS - 1 : difference) / (FIRST_MODULUS - 1);
    }

    /** A whole number; the bounds may come in either order. */
    public double between(double a, double b) {
        double one = Reals.exact(a);
        double other = Reals.exact(b);
        return Math.min(one, other) + Math.floor((Math.abs(one - other) + 1) * next());
    }
}
