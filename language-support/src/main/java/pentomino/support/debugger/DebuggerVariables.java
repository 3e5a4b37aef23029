package pentomino.support.debugger;

import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.support.interop.Variables;
import pentomino.support.runtime.Machine;

/** What a debugger sees in any frame: the program's variables, and the rest of its state under {@code machine}. */
public record DebuggerVariables(Machine machine) implements Variables {
    private static final String MACHINE = "machine";

    @Override
    public Collection<String> names() {
        return Stream.concat(machine.variables().names().stream(), Stream.of(machineName()))
                .toList();
    }

    @Override
    public @Nullable Object read(String name) {
        return name.equals(machineName())
                ? machine.stateForDebugger()
                : machine.variables().read(name);
    }

    @Override
    public boolean isWritable(String name) {
        return !name.equals(machineName()) && machine.variables().isWritable(name);
    }

    @Override
    public void write(String name, Object value) {
        machine.variables().write(name, value);
    }

    private String machineName() {
        return machine.variables().read(MACHINE) == null ? MACHINE : "(" + MACHINE + ")";
    }
}
