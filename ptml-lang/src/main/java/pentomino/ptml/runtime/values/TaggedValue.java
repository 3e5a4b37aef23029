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

    /** The word of a long string, whose number is read only when it is wanted. Like {@link #UNSET}, it is negative. */
    public static final long LONG_TEXT = Long.MIN_VALUE | TEXT;

    private static final int LONGEST_SHORT_TEXT = 32;

    private TaggedValue() {}

    public static long of(int number) {
        return Integer.toUnsignedLong(number);
    }

    /** The word of a string. A short one has its value as a number in the low half. */
    public static long of(CharSequence text) {
        if (text.length() > LONGEST_SHORT_TEXT) {
            return LONG_TEXT;
        }
        String string = text.toString();
        int number = Numbers.ofValue(string);
        return Numbers.isPlain(string, number) ? of(number) : of(number) | TEXT;
    }

    public static boolean isText(long word) {
        return (word & TEXT) != 0;
    }
}
