package pentomino.ptml.parser;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import pentomino.support.text.SharedText;

/** PTML's strings are bytes, held as Java strings with one character for each. Case and blanks are those of ASCII. */
public final class Bytes {
    private static final int LAST_ASCII = 0x7f;
    private static final int CASE_BIT = 0x20;

    private Bytes() {}

    public static String of(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public static byte[] toArray(String bytes) {
        return bytes.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The UTF-8 bytes of a text from outside. */
    public static String encode(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > LAST_ASCII) {
                return of(text.getBytes(StandardCharsets.UTF_8));
            }
        }
        return text;
    }

    /** The bytes as text for the outside: UTF-8 if they are that, and otherwise Latin-1. */
    public static String decode(String bytes) {
        String text = new String(toArray(bytes), StandardCharsets.UTF_8);
        return text.equals(bytes) || encode(text).equals(bytes) ? text : bytes;
    }

    public static boolean isBlank(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetter(int c) {
        return (c | CASE_BIT) >= 'a' && (c | CASE_BIT) <= 'z';
    }

    public static char upper(char c) {
        return isLetter(c) ? (char) (c & ~CASE_BIT) : c;
    }

    public static char lower(char c) {
        return isLetter(c) ? (char) (c | CASE_BIT) : c;
    }

    public static String upper(String bytes) {
        byte[] changed = toArray(bytes);
        for (int i = 0; i < changed.length; i++) {
            changed[i] = (byte) upper(bytes.charAt(i));
        }
        return of(changed);
    }

    public static String lower(String bytes) {
        byte[] changed = toArray(bytes);
        for (int i = 0; i < changed.length; i++) {
            changed[i] = (byte) lower(bytes.charAt(i));
        }
        return of(changed);
    }

    public static String trim(String bytes) {
        return trimLong(bytes).toString();
    }

    /** The same, without copying a {@link SharedText}. */
    public static CharSequence trimLong(CharSequence bytes) {
        int start = 0;
        int end = bytes.length();
        while (start < end && isBlank(bytes.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(bytes.charAt(end - 1))) {
            end--;
        }
        return SharedText.slice(bytes, start, end);
    }

    /** Gives the pieces between separators, but not an empty last one. */
    public static void split(String bytes, char separator, Consumer<String> pieces) {
        for (int start = 0; start < bytes.length(); ) {
            int found = bytes.indexOf(separator, start);
            int end = found < 0 ? bytes.length() : found;
            pieces.accept(bytes.substring(start, end));
            start = end + 1;
        }
    }
}
