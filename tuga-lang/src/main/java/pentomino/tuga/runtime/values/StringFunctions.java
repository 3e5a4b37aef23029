package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.TruffleSafepoint;

/** The functions of strings.  Each takes time in proportion to the characters that it looks at. */
public final class StringFunctions {
    private static final int LONGEST = 1_000_000;

    private StringFunctions() {}

    public static String checked(String string) {
        checkLength(string.length());
        return string;
    }

    static Object concat(Text first, Text second) {
        checkLength(first.length() + second.length());
        return first.concat(second).value();
    }

    public static Object substring(Object[] arguments) {
        Text text = Text.of(arguments[0]);
        int length = text.length();
        int first = NumberList.checkedIndex(Values.real(arguments[1]), length);
        double count = Reals.exact(Values.real(arguments[2]));
        if (count < 1 || count > length - first) {
            throw Errors.domain("sub( can take 1 to " + (length - first) + " characters from there", count);
        }
        return text.slice(first, first + (int) count).value();
    }

    public static Object find(Object[] arguments) {
        Text text = Text.of(arguments[0]);
        Text wanted = Text.of(arguments[1]);
        double from = arguments.length > 2 ? Reals.exact(Values.real(arguments[2])) : 1;
        if (from < 1) {
            throw Errors.domain("bad index: inString( counts from 1", from);
        }
        if (from > text.length()) {
            return 0;
        }
        // Not indexOf, which may take quadratic time and cannot be cancelled.
        for (int i = (int) from - 1; i + wanted.length() <= text.length(); i++) {
            if (text.hasAt(i, wanted)) {
                return i + 1;
            }
            TruffleSafepoint.poll(null);
        }
        return 0;
    }

    private static void checkLength(int length) {
        if (length > LONGEST) {
            throw Errors.of("the string is too long: the limit is " + LONGEST + " characters");
        }
    }
}
