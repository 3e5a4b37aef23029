package pentomino.ptml.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.MemoryBudget;
import pentomino.ptml.runtime.values.TaggedValue;

/**
 * One array's elements, as an {@code int[]}. An element that is no integer is marked {@link #OTHER}: it is the empty
 * string, unless a second array, made when first needed, has something for it.
 */
public final class ValueArray {
    /** An integer that programs are unlikely to store. One that does takes the slow way. */
    public static final int OTHER = 0x8000_1d2b;

    private static final int LONGEST = 1 << 24;
    private static final int[] EMPTY = {};

    private final String name;
    private final Memory memory;
    private final MemoryBudget memoryBudget;

    private boolean exists;
    private int length;
    private int[] numbers = EMPTY;
    private @Nullable String @Nullable [] others;

    ValueArray(String name, Memory memory, MemoryBudget memoryBudget) {
        this.name = name;
        this.memory = memory;
        this.memoryBudget = memoryBudget;
    }

    /** The element if it is an integer, and otherwise {@link #OTHER}. */
    public int peek(int index) {
        check(index);
        return numbers[index];
    }

    /** The {@link TaggedValue} of an element that is marked {@link #OTHER}. */
    public long otherWord(int index) {
        return others == null ? TaggedValue.TEXT : parse(index);
    }

    @TruffleBoundary
    public String text(int index) {
        int number = peek(index);
        return number != OTHER
                ? Integer.toString(number)
                : others == null ? "" : Objects.requireNonNullElse(others[index], "");
    }

    /** Stores any integer but {@link #OTHER}. */
    public void poke(int index, int number) {
        check(index);
        numbers[index] = number;
    }

    @TruffleBoundary
    public void set(int index, String text) {
        check(index);
        long word = TaggedValue.of(text);
        if (!TaggedValue.isText(word) && (int) word != OTHER) {
            numbers[index] = (int) word;
            return;
        }
        if (!text.isEmpty()) {
            memoryBudget.take(MemoryBudget.sizeOf(text) + (others == null ? (long) Integer.BYTES * numbers.length : 0));
            others = others == null ? new String[numbers.length] : others;
        }
        if (others != null) {
            others[index] = text.isEmpty() ? null : text;
        }
        numbers[index] = OTHER;
    }

    /** This array, which must have been created. */
    public ValueArray existing() {
        if (!exists) {
            CompilerDirectives.transferToInterpreter();
            throw memory.missingArray(name);
        }
        return this;
    }

    /** This array, which must have an element. */
    public ValueArray filled() {
        if (existing().length == 0) {
            throw Errors.of("Array is empty", name);
        }
        return this;
    }

    public int length() {
        return length;
    }

    public boolean exists() {
        return exists;
    }

    /** Creates or replaces the array, with that many empty strings. */
    public void create(int count) {
        if (count < 0 || count > LONGEST) {
            throw Errors.of("Illegal array length", count + " is not from 0 to " + LONGEST);
        }
        memoryBudget.take((long) Integer.BYTES * count);
        numbers = new int[count];
        Arrays.fill(numbers, OTHER);
        others = null;
        length = count;
        exists = true;
    }

    public void push(int number) {
        if (number == OTHER) {
            push(Integer.toString(number));
        } else {
            reserve(1);
            numbers[length++] = number;
        }
    }

    public void push(String text) {
        reserve(1);
        numbers[length++] = 0;
        set(length - 1, text);
    }

    /** Makes room for that many more elements. */
    public void reserve(int count) {
        if (count <= numbers.length - length) {
            return;
        }
        if (count > LONGEST - length) {
            throw Errors.outOfMemory("an array has at most " + LONGEST + " elements");
        }
        int capacity = Math.clamp(2L * length, length + count, LONGEST);
        memoryBudget.take((others == null ? 1L : 2L) * Integer.BYTES * capacity);
        others = others == null ? null : Arrays.copyOf(others, capacity);
        numbers = Arrays.copyOf(numbers, capacity);
    }

    public void erase(int index) {
        filled().check(index);
        length--;
        System.arraycopy(numbers, index + 1, numbers, index, length - index);
        if (others != null) {
            System.arraycopy(others, index + 1, others, index, length - index);
        }
    }

    public void copyFrom(ValueArray source) {
        memoryBudget.take(source.sizeInBytes());
        numbers = Arrays.copyOf(source.numbers, source.length);
        others = source.others == null ? null : Arrays.copyOf(source.others, source.length);
        length = source.length;
    }

    public int number(int index) {
        int number = peek(index);
        return number != OTHER ? number : (int) otherWord(index);
    }

    String name() {
        return name;
    }

    void delete() {
        exists = false;
        length = 0;
        numbers = EMPTY;
        others = null;
    }

    /** The bytes in use. It also lets go of the strings that numbers have replaced. */
    long sizeInBytes() {
        long bytes = (long) Integer.BYTES * numbers.length;
        for (int i = 0; others != null && i < others.length; i++) {
            String text = i < length && numbers[i] == OTHER ? others[i] : null;
            others[i] = text;
            bytes += Integer.BYTES + (text == null ? 0 : MemoryBudget.sizeOf(text));
        }
        return bytes;
    }

    @TruffleBoundary
    private long parse(int index) {
        return TaggedValue.of(text(index));
    }

    private void check(int index) {
        if (index < 0 || index >= length) {
            CompilerDirectives.transferToInterpreter();
            throw exists
                    ? Errors.of("Array index out of bounds", name + "[" + index + "]; its length is " + length)
                    : memory.missingArray(name);
        }
    }
}
