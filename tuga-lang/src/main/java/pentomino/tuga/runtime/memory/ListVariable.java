package pentomino.tuga.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.fastpath.IntArray;
import pentomino.tuga.runtime.values.Complex;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.NumberList;
import pentomino.tuga.runtime.values.Reals;

/**
 * A list variable, which changes in place. It keeps ints for as long as all its elements are such, and then doubles. The
 * methods without a boundary are its paths for compiled code.
 */
public final class ListVariable extends IntArray {

    private static final double[] NO_REALS = {};

    private final String name;
    private final ListVariables owner;
    private boolean defined;
    private boolean keepsInts;
    private int size;
    private int capacity;
    private int[] ints = EMPTY;
    private double[] reals = NO_REALS;

    /** As long as the reals, or null while there has been no complex element. */
    private double @Nullable [] imaginaries;

    /** A list that stands for the arrays until an element is changed, so that {@code augment(} copies nothing. */
    private @Nullable NumberList borrowed;

    /** Once they outnumber the elements, a copy is worth its cost. */
    private int borrowedReads;

    // Each is the size while its array alone holds the list, and otherwise 0: one comparison decides on a quick path.
    private int intCount;
    private int realCount;

    ListVariable(String name, ListVariables owner) {
        this.name = name;
        this.owner = owner;
        clear();
    }

    public String name() {
        return name;
    }

    boolean isDefined() {
        return defined;
    }

    /** The size, which is 0 for a list that was never stored. */
    public int size() {
        return size;
    }

    /** Whether only {@link #element} can read it for now. */
    public boolean isBorrowed() {
        return borrowed != null;
    }

    public int definedSize() {
        if (!defined) {
            throw undefined();
        }
        return size;
    }

    /** Whether {@link #getInt} and {@link #setInt} take this index, counted from 0. */
    public boolean hasInt(int index) {
        return Integer.compareUnsigned(index, intCount) < 0;
    }

    /** The array in which {@link #hasInt} finds an element. */
    public int[] ints() {
        return ints;
    }

    public int getInt(int index) {
        return ints[index];
    }

    public void setInt(int index, int value) {
        ints[index] = value;
    }

    /** Whether {@link #getReal} and {@link #trySetReal} take this index, counted from 0. */
    public boolean hasReal(int index) {
        return Integer.compareUnsigned(index, realCount) < 0 || hasInt(index);
    }

    public double getReal(int index) {
        return keepsInts ? ints[index] : reals[index];
    }

    /** Returns false if the store needs {@link #setElement}. */
    public boolean trySetReal(int index, double value) {
        if (Integer.compareUnsigned(index, realCount) < 0) {
            reals[index] = value;
        } else if (hasInt(index) && (int) value == value) {
            ints[index] = (int) value;
        } else {
            return false;
        }
        return true;
    }

    /** The element at a position counted from 1. */
    @TruffleBoundary
    public Object element(double position) {
        int index = NumberList.checkedIndex(position, definedSize());
        if (borrowed != null && ++borrowedReads <= size) {
            return borrowed.get(index);
        }
        copyBorrowed();
        return Complex.of(getReal(index), imaginaries == null ? 0 : imaginaries[index]);
    }

    /** Stores at a position counted from 1; one past the end appends. */
    @TruffleBoundary
    public void setElement(double position, Object number) {
        int index = NumberList.checkedIndex(position, size + 1);
        Complex value = Complex.from(number);
        copyBorrowed();
        if (index == size) {
            resize(size + 1);
        }
        if (value.im() != 0 || !trySetReal(index, value.re())) {
            widen(value.im() != 0);
            reals[index] = value.re();
            if (imaginaries != null) {
                imaginaries[index] = value.im();
            }
        }
    }

    /** Cuts the list, or pads it with 0. */
    @TruffleBoundary
    public void resize(double newSize) {
        int wanted = NumberList.checkedSize(Reals.exact(newSize));
        copyBorrowed();
        if (wanted > capacity) {
            setCapacity(Math.clamp(2L * capacity, wanted, NumberList.LONGEST));
        } else if (wanted < capacity / 4) {
            setCapacity(wanted);
        }
        for (int i = size; i < wanted; i++) {
            zero(i);
        }
        setSize(wanted);
    }

    @TruffleBoundary
    public NumberList value() {
        if (borrowed != null) {
            return borrowed;
        }
        double[] copy = new double[definedSize()];
        Arrays.setAll(copy, this::getReal);
        return new NumberList(copy, imaginaries == null ? null : Arrays.copyOf(imaginaries, size));
    }

    @TruffleBoundary
    public void store(NumberList list) {
        if (!list.isExtensible()) {
            copy(list);
            return;
        }
        reserve(list.size());
        borrowed = list;
        borrowedReads = 0;
        ints = EMPTY;
        reals = NO_REALS;
        imaginaries = null;
        setSize(list.size());
    }

    private void copy(NumberList list) {
        reserve(list.size());
        borrowed = null;
        double[] values = list.reals();
        double[] parts = list.imaginaries();
        imaginaries = parts == null ? null : parts.clone();
        keepsInts = parts == null && Arrays.stream(values).allMatch(real -> (int) real == real);
        ints = keepsInts ? Arrays.stream(values).mapToInt(real -> (int) real).toArray() : EMPTY;
        reals = keepsInts ? NO_REALS : values.clone();
        setSize(list.size());
    }

    void clear() {
        store(new NumberList(NO_REALS));
        defined = !name.startsWith("ʟ");
    }

    private void copyBorrowed() {
        if (borrowed != null) {
            copy(borrowed);
        }
    }

    private void widen(boolean toComplex) {
        if (keepsInts) {
            reals = Arrays.stream(ints).asDoubleStream().toArray();
            ints = EMPTY;
            keepsInts = false;
        }
        if (toComplex && imaginaries == null) {
            imaginaries = new double[capacity];
        }
        setSize(size);
    }

    private void zero(int index) {
        if (keepsInts) {
            ints[index] = 0;
        } else {
            reals[index] = 0;
        }
        if (imaginaries != null) {
            imaginaries[index] = 0;
        }
    }

    private void setCapacity(int newCapacity) {
        reserve(newCapacity);
        ints = keepsInts ? Arrays.copyOf(ints, capacity) : EMPTY;
        reals = keepsInts ? NO_REALS : Arrays.copyOf(reals, capacity);
        imaginaries = imaginaries == null ? null : Arrays.copyOf(imaginaries, capacity);
    }

    private void reserve(int newCapacity) {
        owner.reserve(newCapacity - capacity);
        capacity = newCapacity;
    }

    private void setSize(int newSize) {
        size = newSize;
        intCount = keepsInts && borrowed == null ? newSize : 0;
        realCount = keepsInts || imaginaries != null || borrowed != null ? 0 : newSize;
        full = intCount == ints.length ? ints : EMPTY;
        defined = true;
    }

    @TruffleBoundary
    private ProgramError undefined() {
        return Errors.of(name + " is undefined");
    }
}
