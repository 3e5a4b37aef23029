package pentomino.ptml.runtime;

import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Numbers;

/** A long string that a variable is being built up to, so that appending to it does not copy it. */
final class GrowingText {
    private static final int SHORTEST = 1024;

    private final StringBuilder builder;
    private @Nullable String flat;

    GrowingText(String start) {
        builder = new StringBuilder(start);
    }

    /** Whether the text is long, and nothing appended to it can change its value as a number. */
    static boolean suits(String text) {
        if (text.length() < SHORTEST) {
            return false;
        }
        String start = text.substring(0, SHORTEST);
        int number = Numbers.ofValue(start);
        return Numbers.ofValue(start + "0") == number && Numbers.ofValue(start + "1") == number;
    }

    void append(String more) {
        Allowance.checkLength((long) builder.length() + more.length());
        builder.append(more);
        flat = null;
    }

    long weigh() {
        return (long) builder.capacity() + builder.length();
    }

    @Override
    public String toString() {
        if (flat == null) {
            flat = builder.toString();
        }
        return flat;
    }
}
