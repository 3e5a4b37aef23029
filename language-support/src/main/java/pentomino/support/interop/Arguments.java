package pentomino.support.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.Arrays;
import java.util.List;
import pentomino.support.errors.ProgramError;

/** The arguments of a {@link BuiltinFunction}, with an error for each that is not of the kind asked for. */
public final class Arguments {
    private final BuiltinFunction function;
    private final Object[] values;

    Arguments(BuiltinFunction function, Object[] values) {
        this.function = function;
        this.values = values;
    }

    public int count() {
        return values.length;
    }

    /** The argument as it was passed. */
    public Object get(int index) {
        return values[index];
    }

    public List<Object> plain() {
        Object[] plain = new Object[values.length];
        Arrays.setAll(plain, i -> PlainValues.toPlain(values[i]));
        return List.of(plain);
    }

    /** A string, or a whole number in decimal: labels and keys may be digits. */
    public String text(int index) {
        Object plain = PlainValues.toPlain(values[index]);
        if (plain instanceof String || plain instanceof Long) {
            return plain.toString();
        }
        throw wrong("text", plain);
    }

    public int integer(int index) {
        Object plain = PlainValues.toPlain(values[index]);
        if (plain instanceof Long number) {
            return Math.clamp(number, Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        throw wrong("a whole number", plain);
    }

    public Object function(int index) {
        if (InteropLibrary.getUncached().isExecutable(values[index])) {
            return values[index];
        }
        throw wrong("a function", PlainValues.toPlain(values[index]));
    }

    private ProgramError wrong(String expected, Object found) {
        return ProgramError.unlocated(function.name() + " needs " + expected + ", not " + PlainValues.describe(found));
    }
}
