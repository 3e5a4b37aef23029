package pentomino.console;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.stream.Stream;

/** The methods of {@link String} and {@link Character} that the browser's class library lacks. */
public final class PortableText {
    private PortableText() {}

    /** {@link String#lines}. */
    public static Stream<String> lines(String text) {
        return new BufferedReader(new StringReader(text)).lines();
    }

    /** {@link Character#toString(int)}. */
    public static String of(int codePoint) {
        return new String(Character.toChars(codePoint));
    }

    /** {@link String#indexOf(String, int, int)}. */
    public static int indexOf(String text, String part, int start, int end) {
        for (int i = start; i + part.length() <= end; i++) {
            if (text.startsWith(part, i)) {
                return i;
            }
        }
        return -1;
    }
}
