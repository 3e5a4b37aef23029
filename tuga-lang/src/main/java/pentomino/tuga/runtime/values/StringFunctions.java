package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.TruffleSafepoint;

/** The functions of strings. They count characters, of which some (such as 𝑖) are two of Java's. */
public final class StringFunctions {
    private static final int LONGEST = 1_000_000;

    private StringFunctions() {}

    public static String checked(String string) {
        if (string.length() > LONGEST) {
            throw Errors.of("the string is too long: the limit is " + LONGEST + " characters");
        }
        return string;
    }

    public static int length(String string) {
        return string.codePointCount(0, string.length());
    }

    public static Object substring(Object[] arguments) {
        String string = Values.string(arguments[0]);
        int length = length(string);
        int first = NumberList.checkedIndex(Values.real(arguments[1]), length);
        double count = Reals.exact(Values.real(arguments[2]));
        if (count < 1 || count > length - first) {
            throw Errors.domain("sub( can take 1 to " + (length - first) + " characters from there", count);
        }
        int start = string.offsetByCodePoints(0, first);
        return string.substring(start, string.offsetByCodePoints(start, (int) count));
    }

    public static Object find(Object[] arguments) {
        String string = Values.string(arguments[0]);
        String wanted = Values.string(arguments[1]);
        double from = arguments.length > 2 ? Reals.exact(Values.real(arguments[2])) : 1;
        if (from < 1) {
            throw Errors.domain("bad index: inString( counts from 1", from);
        }
        if (from > length(string)) {
            return 0;
        }
        // Not indexOf, which may take quadratic time and cannot be cancelled.
        for (int i = string.offsetByCodePoints(0, (int) from - 1); i + wanted.length() <= string.length(); i++) {
            if (string.startsWith(wanted, i)) {
                return string.codePointCount(0, i) + 1;
            }
            TruffleSafepoint.poll(null);
        }
        return 0;
    }
}
