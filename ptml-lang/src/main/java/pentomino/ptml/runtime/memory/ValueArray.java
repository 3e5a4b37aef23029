package pentomino.ptml.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Numbers;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.MemoryBudget;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.fastpath.IntArray;

/**
 * One array's elements, as an {@code int[]}. An element that is no integer is marked {@link #OTHER}: it is the empty
 * string, unless a second array, made when first needed, has something for it.
 */
public final class ValueArray extends IntArray {

    private static final String OTHER_TEXT = Integer.toString(OTHER);
    private static final int LONGEST = 1 << 24;

    private final String name;
    private final Memory memory;
    private final MemoryBudget memoryBudget;

    private boolean exists;
    private int length;

    /** Where element 0 is, so that taking from the front moves nothing. */
    private int first;

    private int[] numbers = EMPTY;

    private @Nullable CharSequence @Nullable [] others;

    ValueArray(String name, Memory memory, MemoryBudget memoryBudget) {
        this.name = name;
        this.memory = memory;
        this.memoryBudget = memoryBudget;
    }

    /** The element if it is an integer, and otherwise {@link #OTHER}. */
    public int peek(int index) {
        check(index);
        return numbers[first + index];
    }

    /** The same, as compiled code does it. */
    public int peek(int index, BranchProfile hasRoom) {
        if (isInFull(index)) {
            return full[index];
        }
        hasRoom.enter();
        return peek(index);
    }

    /** The {@link TaggedValue} of an element that is marked {@link #OTHER}, without the number of a text. */
    @SuppressWarnings("ReferenceEquality") // that integer is always stored as this very string
    public long otherWord(int index) {
        return others != null && others[first + index] == OTHER_TEXT ? TaggedValue.of(OTHER) : TaggedValue.TEXT;
    }

    /** The number of an element that is marked {@link #OTHER}. */
    public int otherNumber(int index) {
        return others == null ? 0 : parse(index);
    }

    @TruffleBoundary
    public String text(int index) {
        return characters(index).toString();
    }

    /** The text, without copying it if it is long. */
    @TruffleBoundary
    public CharSequence characters(int index) {
        int number = peek(index);
        if (number != OTHER) {
            return Integer.toString(number);
        }
        return others == null ? "" : Objects.requireNonNullElse(others[first + index], "");
    }

    /** Stores any integer but {@link #OTHER}. */
    public void poke(int index, int number) {
        check(index);
        numbers[first + index] = number;
    }

    /** The same, as compiled code does it. */
    public void poke(int index, int number, BranchProfile hasRoom) {
        if (isInFull(index)) {
            full[index] = number;
        } else {
            hasRoom.enter();
            poke(index, number);
        }
    }

    /** Stores one integer at so many indexes, or returns false if one of them or the integer needs more care. */
    public boolean fill(int start, int step, int count, int number) {
        long last = start + (long) step * (count - 1);
        if (number == OTHER || start < 0 || start >= length || last < 0 || last >= length) {
            return false;
        }
        int[] elements = numbers;
        for (int left = count, index = first + start; left > 0; left--, index += step) {
            elements[index] = number;
        }
        return true;
    }

    @TruffleBoundary
    public void set(int index, CharSequence text) {
        check(index);
        long word = TaggedValue.of(text);
        if (!TaggedValue.isText(word) && (int) word != OTHER) {
            poke(index, (int) word);
            return;
        }
        if (text.length() > 0) {
            memoryBudget.take(MemoryBudget.sizeOf(text) + (others == null ? (long) Integer.BYTES * numbers.length : 0));
            others = others == null ? new CharSequence[numbers.length] : others;
        }
        if (others != null) {
            others[first + index] = text.length() == 0 ? null : TaggedValue.isText(word) ? text : OTHER_TEXT;
        }
        numbers[first + index] = OTHER;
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
        first = 0;
        length = count;
        full = numbers;
        exists = true;
    }

    public void push(int number) {
        if (number == OTHER) {
            push(Integer.toString(number));
        } else {
            reserve(1);
            numbers[first + length++] = number;
        }
    }

    public void push(CharSequence text) {
        reserve(1);
        numbers[first + length++] = 0;
        set(length - 1, text);
    }

    /** Makes room for that many more elements. */
    public void reserve(int count) {
        if (count <= numbers.length - first - length) {
            return;
        }
        if (count > LONGEST - length) {
            throw Errors.outOfMemory("an array has at most " + LONGEST + " elements");
        }
        int capacity = Math.clamp(2L * length, length + count, LONGEST);
        memoryBudget.take((others == null ? 1L : 2L) * Integer.BYTES * capacity);
        copyFrom(this, capacity);
    }

    /** Closes the gap from the nearer end. */
    public void erase(int index) {
        filled().check(index);
        length--;
        full = EMPTY;
        if (index < length - index) {
            move(first, first + 1, index);
            first++;
        } else {
            move(first + index + 1, first + index, length - index);
        }
    }

    public void copyFrom(ValueArray source) {
        memoryBudget.take(source.sizeInBytes());
        copyFrom(source, source.length);
    }

    private void copyFrom(ValueArray source, int capacity) {
        int start = source.first;
        numbers = Arrays.copyOfRange(source.numbers, start, start + capacity);
        others = source.others == null ? null : Arrays.copyOfRange(source.others, start, start + capacity);
        first = 0;
        length = source.length;
        full = capacity == length ? numbers : EMPTY;
    }

    public int number(int index) {
        int number = peek(index);
        return number != OTHER ? number : otherNumber(index);
    }

    String name() {
        return name;
    }

    void delete() {
        exists = false;
        first = 0;
        length = 0;
        numbers = EMPTY;
        full = EMPTY;
        others = null;
    }

    /** The bytes in use. It also lets go of the strings that numbers have replaced, and of shared buffers. */
    long sizeInBytes() {
        long bytes = (long) Integer.BYTES * numbers.length;
        for (int i = 0; others != null && i < others.length; i++) {
            CharSequence text = i >= first && i < first + length && numbers[i] == OTHER ? others[i] : null;
            others[i] = text == null ? null : text.toString();
            bytes += Integer.BYTES + (text == null ? 0 : MemoryBudget.sizeOf(text));
        }
        return bytes;
    }

    @TruffleBoundary
    private int parse(int index) {
        return Numbers.ofValue(text(index));
    }

    private void move(int from, int to, int count) {
        System.arraycopy(numbers, from, numbers, to, count);
        if (others != null) {
            System.arraycopy(others, from, others, to, count);
        }
    }

    private boolean isInFull(int index) {
        return index >= 0 && index < full.length;
    }

    private void check(int index) {
        if (index < 0 || index >= length) {
            throw outOfBounds(index);
        }
    }

    private ProgramError outOfBounds(int index) {
        CompilerDirectives.transferToInterpreter();
        return exists
                ? Errors.of("Array index out of bounds", name + "[" + index + "]; its length is " + length)
                : memory.missingArray(name);
    }
}
