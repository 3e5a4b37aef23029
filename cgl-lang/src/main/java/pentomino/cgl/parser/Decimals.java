package pentomino.cgl.parser;

import java.math.BigInteger;
import java.util.Optional;

/** Reads integers of any allowed length. */
public final class Decimals {
    /** The size of the largest integer: about 1.26 million digits. */
    public static final int MOST_BITS = 1 << 22;

    public static final String TOO_LARGE = "the number is too large: the limit is " + MOST_BITS + " bits";

    private static final int MOST_DIGITS = MOST_BITS / 3;
    private static final int DIGITS_READ_AT_ONCE = 2000;

    private Decimals() {}

    /** The value of ASCII digits with an optional sign, or nothing if it is too large. */
    public static Optional<BigInteger> parse(String decimal) {
        if (decimal.length() > MOST_DIGITS) {
            return Optional.empty();
        }
        BigInteger value =
                decimal.startsWith("-") ? halves(decimal.substring(1)).negate() : halves(decimal);
        return Optional.of(value).filter(number -> number.bitLength() <= MOST_BITS);
    }

    /** BigInteger's own parsing takes quadratic time. */
    private static BigInteger halves(String digits) {
        if (digits.length() <= DIGITS_READ_AT_ONCE) {
            return new BigInteger(digits);
        }
        int middle = digits.length() / 2;
        BigInteger high = halves(digits.substring(0, middle));
        return high.multiply(BigInteger.TEN.pow(digits.length() - middle)).add(halves(digits.substring(middle)));
    }
}
