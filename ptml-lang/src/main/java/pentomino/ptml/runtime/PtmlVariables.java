package pentomino.ptml.runtime;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.memory.Symbols;
import pentomino.ptml.runtime.memory.ValueArray;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.ForeignValues;
import pentomino.support.interop.LiveList;
import pentomino.support.interop.PlainValues;
import pentomino.support.interop.Variables;

/** The variables and arrays for other languages and debuggers. An array that has a variable's name is {@code NAME[]}. */
record PtmlVariables(PtmlMachine machine, Symbols symbols) implements Variables {
    private static final String ARRAY_SUFFIX = "[]";

    @Override
    public Collection<String> names() {
        Set<String> variables = machine.memory().variables().keySet();
        Stream<String> arrays = machine.memory().arrays().keySet().stream()
                .map(name -> variables.contains(name) ? name + ARRAY_SUFFIX : name);
        return Stream.concat(variables.stream(), arrays).map(Bytes::decode).toList();
    }

    @Override
    public @Nullable Object read(String name) {
        Memory memory = machine.memory();
        String bytes = bytesOf(name);
        return memory.findText(bytes)
                .map(ForeignValues::toPlain)
                .or(() -> memory.findArray(bare(bytes)).map(Elements::new))
                .orElse(null);
    }

    @Override
    public boolean isWritable(String name) {
        return Argument.isName(bare(name));
    }

    @Override
    public void write(String name, Object value) {
        String bytes = bytesOf(name);
        if (value instanceof List<?> list) {
            List<String> elements = list.stream()
                    .map(element -> ForeignValues.fromPlain(element, "an element of " + name))
                    .toList();
            int slot = symbols.arrays().of(bare(bytes));
            machine.fitSymbols();
            ValueArray array = machine.memory().array(slot);
            array.create(0);
            elements.forEach(array::push);
        } else if (name.endsWith(ARRAY_SUFFIX)) {
            throw Errors.of(name + " must be an array, not " + PlainValues.describe(value));
        } else {
            String text = ForeignValues.fromPlain(value, name);
            int slot = symbols.variables().of(bytes);
            machine.fitSymbols();
            machine.memory().set(slot, text);
        }
    }

    /** A name from a file that was not UTF-8 is known by its own bytes. */
    private String bytesOf(String name) {
        boolean known = symbols.variables().find(name) != Symbols.Slots.NONE
                || symbols.arrays().find(bare(name)) != Symbols.Slots.NONE;
        return known ? name : Bytes.encode(name);
    }

    private static String bare(String name) {
        return name.endsWith(ARRAY_SUFFIX) ? name.substring(0, name.length() - ARRAY_SUFFIX.length()) : name;
    }

    private static final class Elements extends LiveList {
        private final ValueArray array;

        Elements(ValueArray array) {
            this.array = array;
        }

        @Override
        public Object get(int index) {
            return ForeignValues.toPlain(array.text(index));
        }

        @Override
        public int size() {
            return array.length();
        }

        @Override
        protected void write(int index, Object value) {
            boolean onlyPads = index >= size() && value == PlainValues.NOTHING;
            String text = onlyPads ? "" : ForeignValues.fromPlain(value, "an element");
            array.existing().reserve(index + 1 - size());
            while (size() <= index) {
                array.push("");
            }
            array.set(index, text);
        }

        @Override
        protected void erase(int index) {
            array.erase(index);
        }
    }
}
