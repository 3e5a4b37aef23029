package pentomino.ptml.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import java.util.stream.IntStream;
import pentomino.ptml.runtime.values.Errors;

/**
 * The call stack and the count of cycles.
 *
 * <p>Commands that follow one another count nothing: the count is the address reached plus an offset, which only jumps
 * change.
 */
public final class Processor {
    /** A frame ends at the first jump after this many commands. */
    private static final int BUDGET = 10_000;

    private static final int DEEPEST_CALL = 1_000_000;

    private static final int FIRST_CALLS = 64;
    private static final int FRAME_SHIFT = 40;
    private static final long ONE_FRAME = 1L << FRAME_SHIFT;
    private static final int MOST_SKIPPED = 1 << 20;

    private int[] returns = new int[FIRST_CALLS];
    private int depth;

    private int cyclesBeforeFrame;
    private int offset;
    private int reached;

    /** The cycles of skipped frames in its low bits, and above them minus the frames that may yet be skipped. */
    private long skipAccount;

    private int skipsAllowed;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record CallStack(int[] returns, int depth) {}

    /** Says that all commands before this address have run, for those that look at the count or end the run. */
    public void reach(int address) {
        reached = address;
    }

    /** Counts a jump. It leaves from the address after its command. */
    public void jump(int from, int to) {
        skip(from, to);
        reached = to;
    }

    /** Counts a short jump forward. The count is exact again at the next {@link #reach} or {@link #jump}. */
    public void skip(int from, int to) {
        offset += from - to;
    }

    /** Whether the frame is over on reaching this address. In this form it compiles to one comparison with a constant. */
    public boolean isBudgetSpent(int address) {
        return offset >= BUDGET - address;
    }

    /** How many commands may yet run, from this address on, before the budget is spent. */
    public int commandsLeft(int address) {
        return BUDGET - offset - address;
    }

    /** Counts commands that came back to where they began. */
    public void count(int commands) {
        offset += commands;
    }

    public int cycles() {
        return cyclesBeforeFrame + (int) skipAccount + offset + reached;
    }

    /** Ends a frame that has used its commands by a single addition, or returns false if that is not allowed. */
    public boolean skipFrame() {
        if (skipAccount >= 0) {
            return false;
        }
        skipAccount = (skipAccount + offset)
                + (ONE_FRAME + reached); // in this order the compiler hoists none of it into a loop
        offset = -reached;
        return true;
    }

    /** The frames skipped so far must have been taken. */
    public void allowSkipping(long frames) {
        skipsAllowed = Math.clamp(frames, 0, MOST_SKIPPED);
        skipAccount = -skipsAllowed * ONE_FRAME;
    }

    /** Returns the number of frames skipped, and allows no more. */
    public int takeSkippedFrames() {
        int skipped = skipsAllowed + (int) (skipAccount >> FRAME_SHIFT);
        cyclesBeforeFrame += (int) skipAccount;
        skipAccount = 0;
        skipsAllowed = 0;
        return skipped;
    }

    /** The profile is the caller's, so that only a call which has deepened the stack compiles with the way to grow it. */
    public void pushReturn(int address, BranchProfile grows) {
        if (depth == returns.length) {
            grows.enter();
            grow();
        }
        returns[depth++] = address;
    }

    public int popReturn() {
        if (depth == 0) {
            throw Errors.of("Call stack is empty");
        }
        return returns[--depth];
    }

    public int reached() {
        return reached;
    }

    public int depth() {
        return depth;
    }

    /** The pending calls, to {@link #restore} later. It copies nothing, since {@link #clear} leaves the array alone. */
    public CallStack callStack() {
        return new CallStack(returns, depth);
    }

    public void restore(CallStack calls) {
        returns = calls.returns;
        depth = calls.depth;
    }

    /** Outermost first. */
    public IntStream returns() {
        return Arrays.stream(returns, 0, depth);
    }

    public void renewBudget() {
        cyclesBeforeFrame += offset + reached;
        offset = -reached;
    }

    public void clear() {
        returns = new int[FIRST_CALLS];
        depth = 0;
        cyclesBeforeFrame = 0;
        offset = 0;
        reached = 0;
    }

    @TruffleBoundary
    private void grow() {
        if (depth == DEEPEST_CALL) {
            throw Errors.of("Call stack overflow: " + DEEPEST_CALL + " calls have not returned");
        }
        returns = Arrays.copyOf(returns, Math.min(2 * depth, DEEPEST_CALL));
    }
}
