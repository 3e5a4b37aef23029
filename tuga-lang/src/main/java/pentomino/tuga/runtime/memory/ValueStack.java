package pentomino.tuga.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.tuga.runtime.values.Errors;

/** One stack of reals. An operation that fails leaves it as it was. */
public final class ValueStack {
    private static final int CAPACITY = 65536;
    private static final int FIRST_ROOM = 64;

    private double[] values = new double[FIRST_ROOM];
    private int size;

    public int size() {
        return size;
    }

    /** The profile is the caller's, so that only a line which has deepened the stack compiles with the way to grow it. */
    public void push(double value, BranchProfile grows) {
        if (size >= values.length) {
            grows.enter();
            makeRoom(1);
        }
        values[size++] = value;
    }

    public double top() {
        if (size <= 0) {
            throw underflow();
        }
        return values[size - 1];
    }

    /** Removes values that have been read from the top. */
    public void drop(int count) {
        size -= count;
    }

    @TruffleBoundary
    public void pushAll(double[] pushed) {
        makeRoom(pushed.length);
        System.arraycopy(pushed, 0, values, size, pushed.length);
        size += pushed.length;
    }

    /** The top values, the top last. */
    @TruffleBoundary
    public double[] take(int count, boolean removes) {
        if (count > size) {
            throw underflow();
        }
        double[] taken = Arrays.copyOfRange(values, size - count, size);
        drop(removes ? count : 0);
        return taken;
    }

    /** Values from a position on: 0 is the bottom, and -1 the top. */
    public double[] peer(int position, int count) {
        int start = startOf(position, count);
        return Arrays.copyOfRange(values, start, start + count);
    }

    public void prod(int position, double[] written) {
        System.arraycopy(written, 0, values, startOf(position, written.length), written.length);
    }

    void replace(double @Nullable [] content) {
        size = 0;
        if (content != null) {
            pushAll(content);
        }
    }

    private int startOf(int position, int count) {
        int start = position < 0 ? size + position : position;
        if (start < 0 || start + count > size) {
            throw Errors.of("stack underflow: the stack has " + size + " values, and this needs " + count
                    + " from position " + position);
        }
        return start;
    }

    @TruffleBoundary
    private void makeRoom(int count) {
        if (size + count > CAPACITY) {
            throw Errors.of("stack overflow: a stack holds " + CAPACITY + " values");
        }
        if (size + count > values.length) {
            values = Arrays.copyOf(values, Math.clamp(2L * values.length, size + count, CAPACITY));
        }
    }

    private static ProgramError underflow() {
        return Errors.of("stack underflow");
    }
}
