package pentomino.tetromino.runtime;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.UsageError;
import pentomino.support.interop.PlainValues;
import pentomino.tetromino.parser.Syntax.Terminal;
import pentomino.tetromino.runtime.field.Pile;

/**
 * Turns the ways to give inputs into a string with a 0 or a 1 for each, and such strings into values.
 *
 * @param fault what to throw for a message: a bad option is a wrong call, and a bad argument the caller's error
 */
public record Bits(List<Terminal> terminals, Function<String, RuntimeException> fault) {
    /** Reads the option: nothing, {@code 0110} or {@code a=1,b=0}. */
    public static String ofOption(List<Terminal> inputs, String option) {
        Bits bits = new Bits(inputs, message -> new UsageError("tetromino.Inputs: " + message));
        if (!option.isEmpty() && !option.contains("=")) {
            return bits.ofString(option);
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (String part : option.isEmpty() ? new String[0] : option.split(",", -1)) {
            String[] sides = part.split("=", 2);
            if (sides.length < 2 || !isBit(sides[1].strip())) {
                throw bits.fault.apply("'" + part + "' is neither NAME=0 nor NAME=1");
            }
            values.put(sides[0].strip(), sides[1].strip());
        }
        return bits.ofNames(values);
    }

    /** Names with 0, 1 or "?"; of equal names, the first. */
    static Map<String, Object> byName(List<Terminal> terminals, String bits) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < bits.length(); i++) {
            char bit = bits.charAt(i);
            values.putIfAbsent(
                    terminals.get(i).name(), bit == Pile.UNASSIGNED ? String.valueOf(bit) : (Object) (bit - '0'));
        }
        return values;
    }

    /** The bits as one number, in which an unassigned one is 0, as in a {@code .lut} file. */
    static BigInteger toInteger(String bits) {
        return new BigInteger("0" + bits.replace(Pile.UNASSIGNED, '0'), 2);
    }

    String ofString(String bits) {
        if (!bits.chars().allMatch(bit -> bit == '0' || bit == '1')) {
            throw fault.apply("'" + bits + "' is no string of 0s and 1s");
        }
        if (bits.length() != terminals.size()) {
            throw fault.apply("'" + bits + "' has the wrong number of bits: " + bits.length()
                    + ", not one for each of the " + terminals.size() + " inputs");
        }
        return bits;
    }

    /** Sets all the inputs that have a name given, and the others to 0. */
    String ofNames(Map<?, ?> values) {
        Set<String> names = terminals.stream().map(Terminal::name).collect(Collectors.toSet());
        values.forEach((name, value) -> {
            if (!names.contains(name.toString())) {
                throw fault.apply("unknown input '" + name + "'" + NearMiss.suggestion(name.toString(), names));
            }
            if (!isBit(value.toString())) {
                throw fault.apply("the input '" + name + "' must be 0 or 1, not " + PlainValues.describe(value));
            }
        });
        return terminals.stream()
                .map(input -> Objects.toString(values.get(input.name()), "0"))
                .collect(Collectors.joining());
    }

    /** Gives each integer an equal share of the inputs. */
    String ofIntegers(List<Object> integers) {
        int width = integers.isEmpty() ? 0 : terminals.size() / integers.size();
        if (width * integers.size() != terminals.size() || (width == 0 && !integers.isEmpty())) {
            throw fault.apply(integers.size() + " arguments cannot share " + terminals.size() + " inputs equally");
        }
        StringBuilder bits = new StringBuilder();
        for (Object argument : integers) {
            BigInteger value = integer(argument);
            if (value.signum() < 0 || value.bitLength() > width) {
                throw fault.apply(PlainValues.describe(argument) + " does not fit " + width + " unsigned input bits");
            }
            for (int bit = width - 1; bit >= 0; bit--) {
                bits.append(value.testBit(bit) ? '1' : '0');
            }
        }
        return bits.toString();
    }

    private BigInteger integer(Object argument) {
        if (argument instanceof Long number) {
            return BigInteger.valueOf(number);
        } else if (argument instanceof BigInteger big) {
            return big;
        }
        throw fault.apply(
                "a structure takes one string of bits, one object or integers, not " + PlainValues.describe(argument));
    }

    private static boolean isBit(String text) {
        return text.equals("0") || text.equals("1");
    }
}
