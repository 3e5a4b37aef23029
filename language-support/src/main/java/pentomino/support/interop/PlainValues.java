package pentomino.support.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;

/**
 * Converts between other languages' values and the plain Java values that machines take and give.
 *
 * <p>A machine receives a {@code Long} (a boolean is 1 or 0, and a whole double is a {@code Long} too), a
 * {@code BigInteger} beyond that range, a {@code Double}, a {@code String}, a {@code List} or a {@code Map} of those, or
 * {@link #NOTHING}. It may give back those, and any boxed primitive.
 */
public final class PlainValues {
    /** Null, undefined, or a value that has no plain form. */
    public static final Object NOTHING = new NothingObject();

    private static final int DEEPEST_NESTING = 4;
    private static final int MOST_SHOWN = 50;
    private static final int LONGEST_TEXT_SHOWN = 200;
    private static final int MOST_ELEMENTS = 1 << 24;

    private int elementsLeft = MOST_ELEMENTS;

    private PlainValues() {}

    public static Object toPlain(Object foreign) {
        if (foreign instanceof Integer number) {
            return (long) number;
        }
        return foreign instanceof Long || foreign instanceof String ? foreign : convert(foreign);
    }

    @TruffleBoundary
    public static Object toGuest(@Nullable Object plain) {
        if (plain == NOTHING) {
            return NOTHING; // the result of most calls, which the switch is slow to find
        }
        return switch (plain) {
            case null -> NOTHING;
            case BigInteger big -> big.bitLength() < Long.SIZE ? (Object) big.longValue() : new BigIntegerObject(big);
            case List<?> list -> new ListObject(list);
            case Map<?, ?> map -> new RecordObject(map);
            default -> plain;
        };
    }

    /** Names a value for an error message. */
    @TruffleBoundary
    public static String describe(Object plain) {
        return switch (plain) {
            case String text -> "the text \"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "\"";
            case List<?> _ -> "a list";
            case Map<?, ?> _ -> "an object";
            case BigInteger _ -> "a number beyond 64 bits";
            case Number number -> "the number " + number;
            default -> "nothing";
        };
    }

    /** A value, or all of some {@link Variables}, much as JavaScript would write it. Long ones are cut. */
    @TruffleBoundary
    public static String show(@Nullable Object plain) {
        return switch (plain) {
            case String text ->
                '"'
                        + Diagnostic.printable(
                                text.length() > LONGEST_TEXT_SHOWN ? text.substring(0, LONGEST_TEXT_SHOWN) + "…" : text)
                        + '"';
            case List<?> list ->
                list.stream()
                        .limit(MOST_SHOWN)
                        .map(PlainValues::show)
                        .collect(Collectors.joining(", ", "[", list.size() > MOST_SHOWN ? ", …]" : "]"));
            case Map<?, ?> map -> new RecordObject(map).toString();
            case Variables variables ->
                variables.names().stream()
                        .map(name -> Diagnostic.printable(name) + ": " + show(variables.read(name)))
                        .collect(Collectors.joining(", ", "{", "}"));
            case null, default -> String.valueOf(plain);
        };
    }

    @TruffleBoundary
    private static Object convert(Object foreign) {
        try {
            return new PlainValues().convert(foreign, DEEPEST_NESTING);
        } catch (InteropException e) {
            return NOTHING;
        }
    }

    private Object convert(Object value, int depthLeft) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        if (elementsLeft-- < 0) {
            throw ProgramError.unlocated("the value has more than " + MOST_ELEMENTS + " elements");
        } else if (interop.isBoolean(value)) {
            return interop.asBoolean(value) ? 1L : 0L;
        } else if (interop.isString(value)) {
            return interop.asString(value);
        } else if (interop.isNumber(value)) {
            return number(interop, value);
        } else if (depthLeft == 0 || interop.isExecutable(value)) {
            return NOTHING;
        } else if (interop.hasArrayElements(value)) {
            List<Object> list = new ArrayList<>();
            for (long i = 0; i < interop.getArraySize(value); i++) {
                list.add(convert(interop.readArrayElement(value, i), depthLeft - 1));
            }
            return list;
        } else if (interop.hasHashEntries(value)) {
            return entries(interop, value, depthLeft);
        }
        return interop.hasMembers(value) ? members(interop, value, depthLeft) : NOTHING;
    }

    private static Object number(InteropLibrary interop, Object value) throws InteropException {
        if (interop.fitsInLong(value)) {
            return interop.asLong(value);
        }
        if (interop.fitsInBigInteger(value)) {
            return interop.asBigInteger(value);
        }
        double real = interop.asDouble(value);
        return real == 0 ? (Object) 0L : (Object) real;
    }

    private Map<String, Object> members(InteropLibrary interop, Object value, int depthLeft) throws InteropException {
        Map<String, Object> members = new LinkedHashMap<>();
        Object names = interop.getMembers(value);
        for (long i = 0; i < interop.getArraySize(names); i++) {
            String name = interop.asString(interop.readArrayElement(names, i));
            members.put(name, convert(interop.readMember(value, name), depthLeft - 1));
        }
        return members;
    }

    private Map<String, Object> entries(InteropLibrary interop, Object value, int depthLeft) throws InteropException {
        Map<String, Object> entries = new LinkedHashMap<>();
        Object keys = interop.getHashKeysIterator(value);
        while (interop.hasIteratorNextElement(keys)) {
            Object key = interop.getIteratorNextElement(keys);
            entries.put(interop.asString(key), convert(interop.readHashValue(value, key), depthLeft - 1));
        }
        return entries;
    }
}
