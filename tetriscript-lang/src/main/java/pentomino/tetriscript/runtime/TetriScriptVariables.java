package pentomino.tetriscript.runtime;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.PlainValues;
import pentomino.support.interop.Variables;
import pentomino.tetriscript.runtime.memory.Tape;

/** The pointer and the cell under it, to read and change. */
record TetriScriptVariables(Supplier<Tape> tape) implements Variables {
    private static final String POINTER = "pointer";
    private static final String CELL = "cell";
    private static final List<String> NAMES = List.of(POINTER, CELL);

    @Override
    public Collection<String> names() {
        return NAMES;
    }

    @Override
    public @Nullable Object read(String name) {
        if (!NAMES.contains(name)) {
            return null;
        }
        return (long) (name.equals(POINTER) ? tape.get().pointer() : tape.get().get());
    }

    @Override
    public boolean isWritable(String name) {
        return NAMES.contains(name);
    }

    @Override
    public void write(String name, Object value) {
        if (name.equals(POINTER)) {
            tape.get().moveTo(within(name, value, -Tape.FARTHEST, Tape.FARTHEST));
        } else {
            tape.get().set(within(name, value, 0, 0xff));
        }
    }

    private static int within(String name, Object value, int lowest, int highest) {
        if (value instanceof Long number && number >= lowest && number <= highest) {
            return number.intValue();
        }
        throw ProgramError.unlocated(
                name + " holds an integer from " + lowest + " to " + highest + ", not " + PlainValues.describe(value));
    }
}
