package pentomino.ptml.runtime.values;

import pentomino.ptml.parser.Bytes;
import pentomino.support.interop.PlainValues;

/** Converts between PTML's values and {@linkplain PlainValues those of other languages}. Text crosses as UTF-8. */
public final class ForeignValues {
    private ForeignValues() {}

    public static Object toPlain(String value) {
        long word = TaggedValue.of(value);
        return TaggedValue.isText(word) ? Bytes.decode(value) : (Object) (int) word;
    }

    /** The subject names the value in an error. */
    public static String fromPlain(Object plain, String subject) {
        if (plain instanceof Long number && number == number.intValue()) {
            return number.toString();
        }
        if (plain instanceof String text) {
            MemoryBudget.checkLength(text.length());
            return Bytes.encode(text);
        }
        throw Errors.of(subject + " must be a string or a 32-bit integer, not " + PlainValues.describe(plain));
    }
}
