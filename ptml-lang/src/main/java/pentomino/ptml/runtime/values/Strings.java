package pentomino.ptml.runtime.values;

import pentomino.ptml.parser.Bytes;
import pentomino.support.text.SharedText;

/** The string commands that Java's own methods do not cover. Each takes time in proportion to the bytes that it looks at. */
public final class Strings {
    private Strings() {}

    public static CharSequence concat(CharSequence first, CharSequence second) {
        MemoryBudget.checkLength((long) first.length() + second.length());
        return SharedText.concat(first, second);
    }

    public static String repeat(int count, String text) {
        MemoryBudget.checkLength((long) count * text.length());
        return text.repeat(Math.max(count, 0));
    }

    public static CharSequence slice(CharSequence text, int begin, int end) {
        int from = Math.clamp(begin, 0, text.length());
        return SharedText.slice(text, from, Math.clamp(end, from, text.length()));
    }

    public static int codeAt(CharSequence text, int index) {
        if (index < 0 || index >= text.length()) {
            throw Errors.of("String index out of bounds", index + "; its length is " + text.length());
        }
        return text.charAt(index);
    }

    /** Whether the part is at that index, in any letter case. */
    public static boolean hasAt(CharSequence text, int index, String part) {
        return index >= 0
                && part.length() <= text.length() - index
                && Bytes.lower(text.subSequence(index, index + part.length()).toString())
                        .equals(Bytes.lower(part));
    }

    /** Where the part first is, or -1. */
    public static int find(CharSequence text, String part) {
        return new Search(part).in(text, 0);
    }

    public static String replace(String text, String part, String replacement) {
        if (part.isEmpty()) {
            return "";
        }
        Search search = new Search(part);
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (int found = search.in(text, 0); found >= 0; found = search.in(text, done)) {
            MemoryBudget.checkLength((long) result.length() + (found - done) + replacement.length());
            result.append(text, done, found).append(replacement);
            done = found + part.length();
        }
        MemoryBudget.checkLength((long) result.length() + (text.length() - done));
        return result.append(text, done, text.length()).toString();
    }

    /** Java's search can take the product of the two lengths, so this is Knuth, Morris and Pratt's. */
    private static final class Search {

        private final String part;

        /** For each prefix of the part, the length of the longest proper prefix that is also its suffix. */
        private final int[] borders;

        Search(String part) {
            this.part = part;
            this.borders = new int[part.length()];
            for (int i = 1; i < borders.length; i++) {
                borders[i] = extend(borders[i - 1], part.charAt(i));
            }
        }

        int in(CharSequence text, int from) {
            if (borders.length == 0) {
                return from;
            }
            int matched = 0;
            for (int i = from; i < text.length(); i++) {
                matched = extend(matched, text.charAt(i));
                if (matched == part.length()) {
                    return i + 1 - matched;
                }
            }
            return -1;
        }

        private int extend(int matched, char next) {
            int length = matched;
            while (length > 0 && part.charAt(length) != next) {
                length = borders[length - 1];
            }
            return part.charAt(length) == next ? length + 1 : 0;
        }
    }
}
