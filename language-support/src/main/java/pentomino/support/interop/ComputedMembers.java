package pentomino.support.interop;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fixed members of a built-in object: functions, and properties that are worked out when read. */
public final class ComputedMembers implements Variables {
    private final Map<String, Supplier<Object>> members = new LinkedHashMap<>();

    public void property(String name, Supplier<Object> value) {
        members.put(name, value);
    }

    public void function(String name, int fewestArguments, int mostArguments, Function<Arguments, Object> body) {
        BuiltinFunction function = new BuiltinFunction(name, fewestArguments, mostArguments, body);
        property(name, () -> function);
    }

    public void procedure(String name, int argumentCount, Consumer<Arguments> body) {
        function(name, argumentCount, argumentCount, arguments -> {
            body.accept(arguments);
            return PlainValues.NOTHING;
        });
    }

    @Override
    public Collection<String> names() {
        return members.keySet();
    }

    @Override
    public @Nullable Object read(String name) {
        Supplier<Object> member = members.get(name);
        return member == null ? null : member.get();
    }
}
