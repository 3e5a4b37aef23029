package pentomino.tuga.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.tuga.runtime.values.Complex;
import pentomino.tuga.runtime.values.Faults;
import pentomino.tuga.runtime.values.NumberList;
import pentomino.tuga.runtime.values.Reals;

/** A list variable, which changes in place. The methods without a boundary are its paths for compiled code. */
public final class ListVariable {
    private static final double[] NONE = {};

    private final String name;
    private final Lists owner;
    private boolean defined;
    private int size;
    private double[] reals = NONE;

    /** As long as the reals, or null while there has been no complex element. */
    private double @Nullable [] imaginaries;

    /** The size while all elements are real, and otherwise 0: one comparison decides on the quick path. */
    private int realCount;

    ListVariable(String name, Lists owner) {
        this.name = name;
        this.owner = owner;
        clear();
    }

    public String name() {
        return name;
    }

    public boolean isDefined() {
        return defined;
    }

    /** The size, which is 0 for a list that was never stored. */
    public int size() {
        return size;
    }

    public int definedSize() {
        if (!defined) {
            throw undefined();
        }
        return size;
    }

    /** Whether {@link #real} and {@link #setReal} take this index, counted from 0. */
    public boolean hasReal(int index) {
        return Integer.compareUnsigned(index, realCount) < 0;
    }

    public double real(int index) {
        return reals[index];
    }

    public void setReal(int index, double value) {
        reals[index] = value;
    }

    /** The element at a position counted from 1. */
    @TruffleBoundary
    public Object element(double position) {
        int index = NumberList.checkedIndex(position, definedSize());
        return imaginaries == null ? (Object) reals[index] : Complex.of(reals[index], imaginaries[index]);
    }

    /** Stores at a position counted from 1; one past the end appends. */
    @TruffleBoundary
    public void setElement(double position, Object number) {
        int index = NumberList.checkedIndex(position, size + 1);
        Complex value = Complex.from(number);
        if (index == size) {
            resize(size + 1);
        }
        if (imaginaries == null && value.im() != 0) {
            imaginaries = new double[reals.length];
            realCount = 0;
        }
        reals[index] = value.re();
        if (imaginaries != null) {
            imaginaries[index] = value.im();
        }
    }

    /** Cuts the list, or pads it with 0. */
    @TruffleBoundary
    public void resize(double newSize) {
        int wanted = NumberList.checkedSize(Reals.exact(newSize));
        if (wanted > reals.length) {
            setCapacity(Math.clamp(2L * reals.length, wanted, NumberList.LONGEST));
        } else if (wanted < reals.length / 4) {
            setCapacity(wanted);
        }
        if (wanted > size) {
            Arrays.fill(reals, size, wanted, 0);
            if (imaginaries != null) {
                Arrays.fill(imaginaries, size, wanted, 0);
            }
        }
        setSize(wanted);
    }

    @TruffleBoundary
    public NumberList value() {
        return new NumberList(
                Arrays.copyOf(reals, definedSize()), imaginaries == null ? null : Arrays.copyOf(imaginaries, size));
    }

    @TruffleBoundary
    public void store(NumberList list) {
        owner.reserve(list.size() - reals.length);
        double[] parts = list.imaginaries();
        reals = list.reals().clone();
        imaginaries = parts == null ? null : parts.clone();
        setSize(list.size());
    }

    void clear() {
        store(new NumberList(NONE));
        defined = !name.startsWith("ʟ");
    }

    private void setCapacity(int capacity) {
        owner.reserve(capacity - reals.length);
        reals = Arrays.copyOf(reals, capacity);
        imaginaries = imaginaries == null ? null : Arrays.copyOf(imaginaries, capacity);
    }

    private void setSize(int newSize) {
        size = newSize;
        realCount = imaginaries == null ? newSize : 0;
        defined = true;
    }

    @TruffleBoundary
    private ProgramError undefined() {
        return Faults.of(name + " is undefined");
    }
}
