package pentomino.ptml.parser;

/** The three ways in which PTML reads a number from text. None can fail: what is no number is 0. */
public final class Numbers {
    private static final int LONGEST_INTEGER = "-2147483648".length();

    private Numbers() {}

    /** A value's number: decimal and clamped, or {@code 0x} or {@code 0b} and wrapped. The rest of the text is ignored. */
    public static int ofValue(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int radix = text.startsWith("0x", start) ? 16 : text.startsWith("0b", start) ? 2 : 10;
        if (radix == 10) {
            return decimal(text);
        }
        int value = 0;
        for (int i = start + 2; i < text.length() && Character.digit(text.charAt(i), radix) >= 0; i++) {
            value = value * radix + Character.digit(text.charAt(i), radix);
        }
        return start == 0 ? value : -value;
    }

    /** A literal's number, which may also start with {@code &h} or {@code &b}, in any case. */
    public static int ofLiteral(String text) {
        String lower = Bytes.lower(text);
        if (lower.startsWith("&h") || lower.startsWith("&b")) {
            return ofValue((lower.charAt(1) == 'h' ? "0x" : "0b") + lower.substring(2));
        }
        return ofValue(lower);
    }

    /** The number in a PRINT escape or a DRAW word: decimal or {@code &h}. */
    public static int ofEscape(String text) {
        return ofValue(Bytes.upper(text).replace("&H", "0x"));
    }

    /** Whether the text is exactly how its number would be written, so that the number can stand for it. */
    public static boolean isPlain(String text, int number) {
        return !text.isEmpty()
                && text.length() <= LONGEST_INTEGER
                && Bytes.isDigit(text.charAt(text.length() - 1))
                && Integer.toString(number).equals(text);
    }

    private static int decimal(String text) {
        int i = 0;
        while (i < text.length() && Bytes.isBlank(text.charAt(i))) {
            i++;
        }
        boolean negative = text.startsWith("-", i);
        if (negative || text.startsWith("+", i)) {
            i++;
        }
        long value = 0;
        for (; i < text.length() && Bytes.isDigit(text.charAt(i)) && value <= Integer.MAX_VALUE; i++) {
            value = value * 10 + (text.charAt(i) - '0');
        }
        return Math.clamp(negative ? -value : value, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
}
