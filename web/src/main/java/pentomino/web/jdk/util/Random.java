package pentomino.web.jdk.util;

/** The generator that {@code java.util.Random} specifies, so that a seed gives the desktop's numbers. TeaVM's does not. */
public class Random {
    private static final long MULTIPLIER = 0x5deece66dL;
    private static final long INCREMENT = 11;
    private static final int STATE_BITS = 48;
    private static final long MASK = (1L << STATE_BITS) - 1;

    private long state;

    public Random() {
        this((long) (Math.random() * MASK));
    }

    public Random(long seed) {
        state = (seed ^ MULTIPLIER) & MASK;
    }

    public int nextInt() {
        return next(Integer.SIZE);
    }

    public int nextInt(int bound) {
        int bits = next(Integer.SIZE - 1);
        if (Integer.bitCount(bound) == 1) {
            return (int) (((long) bound * bits) >> (Integer.SIZE - 1));
        }
        while (bits - bits % bound + (bound - 1) < 0) {
            bits = next(Integer.SIZE - 1);
        }
        return bits % bound;
    }

    public long nextLong() {
        return ((long) nextInt() << Integer.SIZE) + nextInt();
    }

    public void nextBytes(byte[] bytes) {
        int word = 0;
        for (int i = 0; i < bytes.length; i++) {
            word = i % Integer.BYTES == 0 ? nextInt() : word >> Byte.SIZE;
            bytes[i] = (byte) word;
        }
    }

    private int next(int bits) {
        state = (state * MULTIPLIER + INCREMENT) & MASK;
        return (int) (state >>> (STATE_BITS - bits));
    }
}
