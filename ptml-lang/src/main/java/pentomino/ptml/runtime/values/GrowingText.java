package pentomino.ptml.runtime.values;

import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Numbers;

/** A long string that a variable is being built up to, so that appending to it does not copy it. */
public final class GrowingText {
    private static final int SHORTEST = 1024;

    private final StringBuilder builder;
    private @Nullable String flat;

    public GrowingText(String start) {
        builder = new StringBuilder(start);
    }

    /** Whether the text is long, and nothing appended to it can change its value as a number. */
    public static boolean suits(String text) {
        if (text.length() < SHORTEST) {
            return false;
        }
        String start = text.substring(0, SHORTEST);
        int number = Numbers.ofValue(start);
        return Numbers.ofValue(start + "0") == number && Numbers.ofValue(start + "1") == number;
    }

    public void append(String more) {
        MemoryBudget.checkLength((long) builder.length() + more.length());
        builder.append(more);
        flat = null;
    }

    public long sizeInBytes() {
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
