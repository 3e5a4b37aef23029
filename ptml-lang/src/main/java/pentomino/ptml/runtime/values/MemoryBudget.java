package pentomino.ptml.runtime.values;

import java.util.function.LongSupplier;

/**
 * Keeps a machine within its memory, so that a program that grows for ever fails at once and leaves room for its state
 * dump. Commands report what they allocate and never what they free: when the reports add up, what is still in use is
 * measured.
 */
public final class MemoryBudget {
    static final int LONGEST_STRING = 64 << 20;

    private static final long MOST_BYTES = 400L << 20;
    private static final long LEAST_BETWEEN_MEASUREMENTS = 32L << 20;
    private static final int STRING_OVERHEAD = 48;

    private final LongSupplier bytesInUse;
    private long bytesLeft = MOST_BYTES;

    public MemoryBudget(LongSupplier bytesInUse) {
        this.bytesInUse = bytesInUse;
    }

    public static long sizeOf(CharSequence text) {
        return STRING_OVERHEAD + (long) text.length();
    }

    /** Comes before making a string of that length. */
    public static void checkLength(long length) {
        if (length > LONGEST_STRING) {
            throw Errors.outOfMemory("a string has at most " + LONGEST_STRING + " bytes");
        }
    }

    public void take(long bytes) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            long left = MOST_BYTES - bytesInUse.getAsLong() - bytes;
            if (left < 0) {
                throw Errors.outOfMemory("a program's data has at most " + (MOST_BYTES >> 20) + " MiB");
            }
            bytesLeft = Math.max(left, LEAST_BETWEEN_MEASUREMENTS);
        }
    }
}
