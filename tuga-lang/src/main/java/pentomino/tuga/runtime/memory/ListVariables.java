package pentomino.tuga.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pentomino.tuga.runtime.values.Errors;

/** A machine's list variables, by their calculator names. */
public final class ListVariables {
    private static final List<String> BUILT_IN = List.of("L₁", "L₂", "L₃", "L₄", "L₅", "L₆");
    private static final int MOST_ELEMENTS = 16_000_000;
    private static final int MOST_LISTS = 1_000_000;

    private final Map<String, ListVariable> byName = new LinkedHashMap<>();
    private int reserved;

    @CompilationFinal(dimensions = 1)
    private final ListVariable[] ofMainProgram;

    /** Takes the names that the main program uses, in the order in which its nodes number them. */
    ListVariables(List<String> mainNames) {
        BUILT_IN.forEach(this::named);
        ofMainProgram = mainNames.stream().map(this::named).toArray(ListVariable[]::new);
    }

    public ListVariable ofMainProgram(int index) {
        return ofMainProgram[index];
    }

    public ListVariable[] ofMainProgram() {
        return ofMainProgram;
    }

    /** The variable with this name, which is made if need be; a new one is undefined. */
    public ListVariable named(String name) {
        if (byName.size() >= MOST_LISTS && !byName.containsKey(name)) {
            throw Errors.of("there are too many lists: the limit is " + MOST_LISTS);
        }
        return byName.computeIfAbsent(name, _ -> new ListVariable(name, this));
    }

    public @Nullable ListVariable defined(String name) {
        ListVariable list = byName.get(name);
        return list != null && list.isDefined() ? list : null;
    }

    public List<ListVariable> allDefined() {
        return byName.values().stream().filter(ListVariable::isDefined).toList();
    }

    /** Accounts for room that a list takes or gives back. */
    void reserve(int elements) {
        if (reserved + elements > MOST_ELEMENTS) {
            throw Errors.of("out of memory: all lists together have room for " + MOST_ELEMENTS + " elements");
        }
        reserved += elements;
    }

    void clear() {
        byName.values().forEach(ListVariable::clear);
    }
}
