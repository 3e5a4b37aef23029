package pentomino.tuga.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pentomino.support.interop.LiveList;
import pentomino.support.interop.PlainValues;
import pentomino.support.interop.Variables;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.runtime.memory.ListVariable;
import pentomino.tuga.runtime.memory.Memory;
import pentomino.tuga.runtime.memory.Registers;
import pentomino.tuga.runtime.values.Complex;
import pentomino.tuga.runtime.values.ForeignValues;
import pentomino.tuga.runtime.values.Values;

/** The memory by plain names: {@code A}, {@code theta}, {@code Ans}, {@code L1}, {@code ʟNAME} and {@code Str1}. */
record TugaVariables(Memory memory) implements Variables {
    private static final Pattern STRING = Pattern.compile("Str[0-9]");
    private static final Pattern BUILT_IN_LIST = Pattern.compile("L[1-6₁-₆]");
    private static final Pattern NAMED_LIST = Pattern.compile("(?:ʟ|\\|L|(?=..))([A-Zθ][A-Z0-9θ]{0,4})");

    static String registerName(int index) {
        return index == Registers.ANS
                ? "Ans"
                : Expression.VARIABLE_NAMES.substring(index, index + 1).replace("θ", "theta");
    }

    static String plainName(ListVariable list) {
        String name = list.name();
        return name.startsWith("L") ? "L" + (name.charAt(1) - '₀') : name;
    }

    @Override
    public Collection<String> names() {
        List<String> names = new ArrayList<>();
        IntStream.rangeClosed(0, Registers.ANS).forEach(i -> names.add(registerName(i)));
        memory.lists().allDefined().forEach(list -> names.add(plainName(list)));
        IntStream.range(0, Memory.STRING_COUNT).filter(memory::hasString).forEach(i -> names.add("Str" + i));
        return names;
    }

    @Override
    public @Nullable Object read(String name) {
        if (register(name) >= 0) {
            return ForeignValues.toPlain(memory.registers().read(register(name)));
        }
        if (string(name) >= 0) {
            return memory.hasString(string(name)) ? memory.string(string(name)).toString() : null;
        }
        ListVariable list = memory.lists().defined(listName(name));
        return list == null ? null : new Elements(list);
    }

    @Override
    public boolean isWritable(String name) {
        return register(name) >= 0 || string(name) >= 0 || !listName(name).isEmpty();
    }

    @Override
    public void write(String name, Object plain) {
        Object value = ForeignValues.fromPlain(plain, name + " was given");
        if (register(name) >= 0) {
            memory.registers().write(register(name), value);
        } else if (string(name) >= 0) {
            memory.setString(string(name), value);
        } else {
            memory.lists().named(listName(name)).store(Values.list(value));
        }
    }

    private static int register(String name) {
        String letter = name.equals("theta") ? "θ" : name;
        if (letter.length() == 1) {
            return Expression.VARIABLE_NAMES.indexOf(letter);
        }
        return name.equals("Ans") ? Registers.ANS : -1;
    }

    private static int string(String name) {
        return STRING.matcher(name).matches() ? name.charAt(name.length() - 1) - '0' : -1;
    }

    /** The calculator's name, or an empty one. The ʟ may be left out before two or more characters. */
    private static String listName(String name) {
        if (BUILT_IN_LIST.matcher(name).matches()) {
            char digit = name.charAt(1);
            return digit > '9' ? name : "L" + (char) ('₀' + digit - '0');
        }
        Matcher named = NAMED_LIST.matcher(name);
        return named.matches() ? "ʟ" + named.group(1) : "";
    }

    private static final class Elements extends LiveList {
        private final ListVariable list;

        Elements(ListVariable list) {
            this.list = list;
        }

        @Override
        public int size() {
            return list.size();
        }

        @Override
        public Object get(int index) {
            return ForeignValues.toPlain(list.element(index + 1));
        }

        @Override
        protected void write(int index, Object value) {
            boolean onlyPads = index >= size() && value == PlainValues.NOTHING;
            Complex number = Complex.from(onlyPads ? 0 : ForeignValues.fromPlain(value, "an element was given"));
            list.resize(Math.max(size(), index + 1));
            list.setElement(index + 1, Complex.of(number.re(), number.im()));
        }

        @Override
        protected void erase(int index) {
            for (int position = index + 1; position < size(); position++) {
                list.setElement(position, list.element(position + 1));
            }
            list.resize(size() - 1);
        }
    }
}
