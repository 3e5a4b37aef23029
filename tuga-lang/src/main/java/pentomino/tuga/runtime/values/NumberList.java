package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;

/** A list as a value, which never changes. A long one that was made by {@link #concat} has room to be extended in place. */
public final class NumberList {
    public static final int LONGEST = 1_000_000;

    private static final int SHORTEST_EXTENSIBLE = 256;

    private final double[] reals;
    private final double @Nullable [] imaginaries;
    private final int size;

    /** Whether the room after the elements has gone to a longer list. */
    private boolean isExtended;

    public NumberList(double[] reals) {
        this(reals, null);
    }

    /** The imaginary parts may be null if all are 0. */
    public NumberList(double[] reals, double @Nullable [] imaginaries) {
        this(reals, imaginaries, reals.length);
    }

    private NumberList(double[] reals, double @Nullable [] imaginaries, int size) {
        this.reals = reals;
        this.imaginaries = imaginaries;
        this.size = size;
    }

    /** Makes a list of numbers, asking for each in order. */
    @TruffleBoundary
    public static NumberList generate(double size, IntFunction<Object> element) {
        TruffleSafepoint.poll(null);
        Builder list = new Builder(checkedSize(size));
        for (int i = 0; i < size; i++) {
            list.set(i, element.apply(i));
        }
        return list.build();
    }

    public static int checkedSize(double size) {
        if (size < 0 || size > LONGEST) {
            throw Errors.domain("a list has from 0 to " + LONGEST + " elements", size);
        }
        return (int) size;
    }

    /** Turns an index counted from 1 into one counted from 0, if it is among so many. */
    public static int checkedIndex(double index, int size) {
        double whole = Reals.exact(index);
        if (whole < 1 || whole > size) {
            throw badIndex(whole, size);
        }
        return (int) whole - 1;
    }

    public int size() {
        return size;
    }

    public double real(int index) {
        return reals[index];
    }

    public Object get(int index) {
        return imaginaries == null ? (Object) reals[index] : Complex.of(reals[index], imaginaries[index]);
    }

    /** The real parts, which must not be changed. */
    public double[] reals() {
        return isExtensible() ? Arrays.copyOf(reals, size) : reals;
    }

    /** Whether it has room after its elements. A variable then keeps this list itself, so that the room is not lost. */
    public boolean isExtensible() {
        return size < reals.length;
    }

    NumberList concat(NumberList other) {
        int total = checkedSize(size + other.size);
        if (total < SHORTEST_EXTENSIBLE || imaginaries != null || other.imaginaries != null) {
            return generate(total, i -> i < size ? get(i) : other.get(i - size));
        }
        boolean fits = !isExtended && total < reals.length;
        double[] joined = fits ? reals : Arrays.copyOf(reals, total + total / 2);
        isExtended |= fits;
        System.arraycopy(other.reals, 0, joined, size, other.size);
        return new NumberList(joined, null, total);
    }

    /** The imaginary parts themselves, or null. */
    public double @Nullable [] imaginaries() {
        return imaginaries;
    }

    @TruffleBoundary
    private static ProgramError badIndex(double index, int size) {
        return size == 0
                ? Errors.of("bad index " + Formatting.real(index) + ": there are no elements")
                : Errors.domain("bad index: expected 1 to " + size, index);
    }

    /** Fills a list of a known size. */
    public static final class Builder {
        private final double[] reals;
        private double @Nullable [] imaginaries;

        public Builder(int size) {
            reals = new double[size];
        }

        public void set(int index, Object number) {
            if (number instanceof Complex complex) {
                if (imaginaries == null) {
                    imaginaries = new double[reals.length];
                }
                reals[index] = complex.re();
                imaginaries[index] = complex.im();
            } else {
                reals[index] = Values.real(number);
            }
        }

        public NumberList build() {
            return new NumberList(reals, imaginaries);
        }
    }
}
