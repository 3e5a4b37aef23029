package pentomino.cgl.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pentomino.cgl.parser.Decimals;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.PlainValues;
import pentomino.support.interop.Variables;
import pentomino.support.nodes.fastpath.WordFormat;

/** The values of a machine's variables. */
public final class CglVariables implements Variables {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9]+");

    /** The word of a variable with a big value. A fast path stops at it, and may overwrite it and leave the big value behind. */
    private static final long BIG = Long.MIN_VALUE / 2;

    private final Map<String, Variable> variables;
    private final long[] small;
    private final @Nullable BigInteger[] big;

    public CglVariables(Map<String, Variable> variables) {
        this.variables = variables;
        this.small = new long[variables.size() + WordFormat.SCRATCH_WORDS];
        this.big = new BigInteger[variables.size()];
    }

    /** The integer that another language's value stands for, if any. */
    public static Optional<BigInteger> integerOf(Object plain) {
        return switch (plain) {
            case Long number -> Optional.of(BigInteger.valueOf(number));
            case BigInteger number when number.bitLength() <= Decimals.MOST_BITS -> Optional.of(number);
            case String text when DECIMAL.matcher(text).matches() -> Decimals.parse(text);
            default -> Optional.empty();
        };
    }

    public long[] words() {
        return small;
    }

    public WordFormat format() {
        return WordFormat.plain(big.length, WordFormat.NO_SLOT);
    }

    public long readSmall(Variable variable) {
        return small[variable.index()];
    }

    public void writeSmall(Variable variable, long value) {
        small[variable.index()] = value;
    }

    public Object read(Variable variable) {
        BigInteger value = big[variable.index()];
        return value == null || readSmall(variable) != BIG ? (Object) readSmall(variable) : value;
    }

    @Override
    public @Nullable Object read(String name) {
        Variable variable = variables.get(name);
        return variable == null ? null : read(variable);
    }

    /** Takes a {@code Long}, or a {@code BigInteger} that does not fit one. */
    public void write(Variable variable, Object value) {
        if (value instanceof Long number) {
            writeSmall(variable, number);
            big[variable.index()] = null;
            return;
        }
        if (variable.alwaysSmall().isValid()) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            variable.alwaysSmall().invalidate();
        }
        writeSmall(variable, BIG);
        big[variable.index()] = (BigInteger) value;
    }

    @Override
    public void write(String name, Object plain) {
        BigInteger value = integerOf(plain)
                .orElseThrow(() ->
                        ProgramError.unlocated("$" + name + " needs an integer, not " + PlainValues.describe(plain)));
        write(
                Objects.requireNonNull(variables.get(name)),
                value.bitLength() < Long.SIZE ? (Object) value.longValue() : value);
    }

    @Override
    public Collection<String> names() {
        return variables.keySet();
    }

    @Override
    public boolean isWritable(String name) {
        return variables.containsKey(name);
    }

    public Map<String, Object> snapshot() {
        Map<String, Object> values = new LinkedHashMap<>();
        variables.forEach((name, variable) -> values.put(name, read(variable)));
        return values;
    }

    public void clear() {
        Arrays.fill(small, 0);
        Arrays.fill(big, null);
    }
}
