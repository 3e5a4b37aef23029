package pentomino.support.interop;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;

/** A machine's variables by name, as scripts, embedders and debuggers reach them. */
public interface Variables {
    Variables NONE = readOnly(Map.of());

    Collection<String> names();

    /** The value, or null if there is no such variable. A {@code LiveList} can be changed in place. */
    @Nullable
    Object read(String name);

    /** Whether {@link #write} takes this name, which need not exist yet. */
    default boolean isWritable(String name) {
        return false;
    }

    /** Stores a plain value, or throws a {@link ProgramError} if the variable cannot hold it. */
    default void write(String name, Object value) {
        throw ProgramError.unlocated(name + " cannot be changed");
    }

    static Variables readOnly(Map<String, ?> values) {
        return new Variables() {
            @Override
            public Collection<String> names() {
                return values.keySet();
            }

            @Override
            public @Nullable Object read(String name) {
                Object value = values.get(name);
                return value == null && values.containsKey(name) ? PlainValues.NOTHING : value;
            }
        };
    }
}
