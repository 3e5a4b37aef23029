package pentomino.tetromino.runtime.computer;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.PlainValues;
import pentomino.support.interop.Variables;
import pentomino.tetromino.check.assembly.Assembly;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Label;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Literal;

/** The registers, and the byte at each label that stands before data. */
final class ComputerVariables implements Variables {
    private record Variable(int width, IntSupplier reader, IntConsumer writer) {}

    private final Map<String, Variable> variables = new LinkedHashMap<>();

    ComputerVariables(Assembly program, Supplier<Computer> computer) {
        for (Register register : Register.values()) {
            variables.put(
                    register.label,
                    new Variable(
                            register.width,
                            () -> computer.get().get(register),
                            value -> computer.get().set(register, value)));
        }
        Label previous = null;
        for (Assembly.Placement placement : program.placements()) {
            Label label = placement.label();
            if (label != null && !label.equals(previous) && placement.statement() instanceof Literal) {
                int address = placement.address();
                variables.putIfAbsent(
                        label.name().text(),
                        new Variable(
                                1,
                                () -> computer.get().read(address),
                                value -> computer.get().write(address, value)));
            }
            previous = label;
        }
    }

    @Override
    public Collection<String> names() {
        return variables.keySet();
    }

    @Override
    public @Nullable Object read(String name) {
        Variable variable = variables.get(name);
        return variable == null ? null : (Object) (long) variable.reader().getAsInt();
    }

    @Override
    public boolean isWritable(String name) {
        return variables.containsKey(name);
    }

    @Override
    public void write(String name, Object value) {
        Variable variable = Objects.requireNonNull(variables.get(name));
        int highest = (1 << (Byte.SIZE * variable.width())) - 1;
        if (!(value instanceof Long number) || number < 0 || number > highest) {
            throw ProgramError.unlocated(
                    name + " holds a whole number from 0 to " + highest + ", not " + PlainValues.describe(value));
        }
        variable.writer().accept(number.intValue());
    }
}
