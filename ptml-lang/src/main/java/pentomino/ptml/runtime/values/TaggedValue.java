package pentomino.ptml.runtime.values;

import pentomino.ptml.parser.Numbers;

/**
 * A value in a {@code long}, so that integers are never boxed. Every PTML value is a string, but one that is an integer's
 * plain decimal form is always held as that integer. Any other has the {@link #TEXT} flag, and is kept apart.
 */
public final class TaggedValue {
    public static final long TEXT = 1L << 32;

    public static final long CONSTANT = 1L << 33;
    public static final long UNSET = Long.MIN_VALUE;

    private TaggedValue() {}

    public static long of(int number) {
        return Integer.toUnsignedLong(number);
    }

    /** The word of a string, with its value as a number in the low half. */
    public static long of(String text) {
        int number = Numbers.ofValue(text);
        return Numbers.isPlain(text, number) ? of(number) : of(number) | TEXT;
    }

    public static boolean isText(long word) {
        return (word & TEXT) != 0;
    }
}
