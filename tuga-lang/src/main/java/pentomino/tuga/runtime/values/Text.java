package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import pentomino.support.text.SharedText;

/**
 * A string that is indexed by characters, of which some (such as 𝑖) are two of Java's. A long string is held so as a value,
 * which makes it quick to index and to extend; a short one is a {@code String}, and takes this form only for an operation.
 */
public final class Text {
    private static final int LONGEST_STRING = 64;

    /** The low 16 bits of each character. */
    private final CharSequence units;

    /** The bits above those, or nothing if all are 0. */
    private final CharSequence planes;

    private Text(CharSequence units, CharSequence planes) {
        this.units = units;
        this.planes = planes;
    }

    /** The value, which must be a string of either form. */
    @TruffleBoundary
    public static Text of(Object value) {
        if (value instanceof Text text) {
            return text;
        }
        String string = Values.string(value);
        if (string.codePointCount(0, string.length()) == string.length()) {
            return new Text(string, "");
        }
        StringBuilder units = new StringBuilder();
        StringBuilder planes = new StringBuilder();
        for (int i = 0; i < string.length(); i = string.offsetByCodePoints(i, 1)) {
            units.append((char) string.codePointAt(i));
            planes.append((char) (string.codePointAt(i) >> Character.SIZE));
        }
        return new Text(units.toString(), planes.toString());
    }

    public static boolean isString(Object value) {
        return value instanceof String || value instanceof Text;
    }

    /** The form in which it is a value. */
    public Object value() {
        return length() > LONGEST_STRING ? this : toString();
    }

    public int length() {
        return units.length();
    }

    @Override
    @TruffleBoundary
    public String toString() {
        if (planes.length() == 0) {
            return units.toString();
        }
        StringBuilder string = new StringBuilder();
        for (int i = 0; i < length(); i++) {
            string.appendCodePoint(at(i));
        }
        return string.toString();
    }

    Text concat(Text other) {
        boolean plain = planes.length() == 0 && other.planes.length() == 0;
        return new Text(
                SharedText.concat(units, other.units), plain ? "" : SharedText.concat(allPlanes(), other.allPlanes()));
    }

    Text slice(int from, int to) {
        return new Text(
                SharedText.slice(units, from, to), planes.length() == 0 ? "" : SharedText.slice(planes, from, to));
    }

    boolean isSame(Text other) {
        return length() == other.length() && hasAt(0, other);
    }

    /** Whether the part is at that index, where there must be room for it. */
    boolean hasAt(int index, Text part) {
        for (int i = 0; i < part.length(); i++) {
            if (at(index + i) != part.at(i)) {
                return false;
            }
        }
        return true;
    }

    private int at(int index) {
        return units.charAt(index) | (planes.length() == 0 ? 0 : planes.charAt(index) << Character.SIZE);
    }

    private CharSequence allPlanes() {
        return planes.length() == 0 ? "\0".repeat(length()) : planes;
    }
}
