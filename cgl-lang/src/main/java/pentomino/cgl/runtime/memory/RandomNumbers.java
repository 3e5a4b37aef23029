package pentomino.cgl.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import java.util.Random;

/** Uniform random integers, both ends included. The sequence for a seed is part of what a replay relies on. */
public final class RandomNumbers {
    private final Random random;

    public RandomNumbers(long seed) {
        // Random's algorithm is fixed by its specification, but neighbouring seeds start alike unless they are mixed.
        random = new Random(seed * 0x9e3779b97f4a7c15L);
    }

    @TruffleBoundary
    public long between(long from, long to) {
        long low = Math.min(from, to);
        long span = Math.max(from, to) - low;
        if (span >= 0 && span < Integer.MAX_VALUE) {
            return low + random.nextInt((int) span + 1);
        }
        return between(BigInteger.valueOf(from), BigInteger.valueOf(to)).longValue();
    }

    @TruffleBoundary
    public BigInteger between(BigInteger from, BigInteger to) {
        BigInteger low = from.min(to);
        BigInteger span = from.subtract(to).abs();
        if (span.compareTo(BigInteger.valueOf(Integer.MAX_VALUE)) < 0) {
            return low.add(BigInteger.valueOf(between(0, span.longValue())));
        }
        BigInteger offset;
        do {
            offset = randomBits(span.bitLength());
        } while (offset.compareTo(span) > 0);
        return low.add(offset);
    }

    /** What the JDK's {@code new BigInteger(count, random)} gives, which no specification fixes. */
    private BigInteger randomBits(int count) {
        byte[] bytes = new byte[Math.ceilDiv(count, Byte.SIZE)];
        random.nextBytes(bytes);
        bytes[0] &= (byte) (0xff >> (Byte.SIZE * bytes.length - count));
        return new BigInteger(1, bytes);
    }
}
