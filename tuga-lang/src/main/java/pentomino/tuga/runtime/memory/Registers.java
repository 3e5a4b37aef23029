package pentomino.tuga.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import pentomino.support.nodes.fastpath.WordFormat;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.runtime.values.Complex;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.Values;

/**
 * The variables A to θ, and Ans. Each is one long, so that reading or writing a real is one access and boxes nothing.
 *
 * <p>A long in the range of an int is that number. {@link #OBJECT} says that the value is in a second array. Any other is
 * the bits of a double: the doubles whose bits those would be are NaNs and numbers below 1e-308, which are stored as 0.
 */
public final class Registers {
    public static final int ANS = Expression.VARIABLE_NAMES.length();

    /** The words of a fast path follow Ans. */
    public static final WordFormat FORMAT = WordFormat.plain(ANS + 1, ANS);

    private static final long OBJECT = 0x7ff8_0000_0000_0000L;

    private final long[] words = new long[FORMAT.firstScratch() + WordFormat.SCRATCH_WORDS];

    /** Never null, since the compiler may move a check for that out of a loop, to where it fails every time. */
    private final Object[] objects = new Object[ANS + 1];

    Registers() {
        clear();
    }

    /** Written as a range, which the compiler can prove of a value that comes round a loop. */
    public static boolean isInt(long word) {
        return word >= Integer.MIN_VALUE && word <= Integer.MAX_VALUE;
    }

    public static boolean isReal(long word) {
        return word != OBJECT;
    }

    public static double realOf(long word) {
        return isInt(word) ? (int) word : Double.longBitsToDouble(word);
    }

    public static long wordOf(double value) {
        return Math.abs(value) < Double.MIN_NORMAL ? 0 : Double.doubleToRawLongBits(value);
    }

    /** Whether the value that Ans would have with this word, or its first element, is not 0. */
    public boolean isTrueAsAns(long word) {
        return isReal(word) ? word != 0 : isObjectTrue();
    }

    public void setWord(int index, long word) {
        words[index] = word;
    }

    /** All the words, by register. */
    public long[] words() {
        return words;
    }

    public long word(int index) {
        return words[index];
    }

    public Object read(int index) {
        long word = words[index];
        if (isInt(word)) {
            return (int) word;
        }
        return isReal(word) ? (Object) Double.longBitsToDouble(word) : objects[index];
    }

    public void writeInt(int index, int value) {
        words[index] = value;
    }

    public void writeDouble(int index, double value) {
        words[index] = wordOf(value);
    }

    /** Only Ans takes a list or a string. */
    public void write(int index, Object value) {
        if (value instanceof Integer whole) {
            writeInt(index, whole);
        } else if (value instanceof Double real) {
            writeDouble(index, real);
        } else if (index == ANS || value instanceof Complex) {
            words[index] = OBJECT;
            objects[index] = value;
        } else {
            throw Errors.wrongType("a number for the variable", value);
        }
    }

    @TruffleBoundary
    private boolean isObjectTrue() {
        return Values.firstReal(objects[ANS]) != 0;
    }

    void clear() {
        Arrays.fill(words, 0);
        Arrays.fill(objects, 0);
    }
}
