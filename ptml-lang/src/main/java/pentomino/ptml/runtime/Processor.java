package pentomino.ptml.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.Arrays;
import java.util.stream.IntStream;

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

    private int[] returns = new int[64];
    private int depth;

    private int cyclesBeforeFrame;
    private int offset;
    private int reached;

    /** Says that all commands before this address have run, for those that look at the count or end the run. */
    public void reach(int address) {
        reached = address;
    }

    /** Counts a jump. It leaves from the address after its command. */
    public void jump(int from, int to) {
        offset += from - to;
        reached = to;
    }

    /** Whether the frame is over on reaching this address. */
    public boolean isBudgetSpent(int address) {
        return offset + address >= BUDGET;
    }

    public int cycles() {
        return cyclesBeforeFrame + offset + reached;
    }

    public void pushReturn(int address) {
        if (depth == returns.length) {
            CompilerDirectives.transferToInterpreter();
            if (depth == DEEPEST_CALL) {
                throw Faults.of("Call stack overflow: " + DEEPEST_CALL + " calls have not returned");
            }
            returns = Arrays.copyOf(returns, Math.min(2 * depth, DEEPEST_CALL));
        }
        returns[depth++] = address;
    }

    public int popReturn() {
        if (depth == 0) {
            throw Faults.of("Call stack is empty");
        }
        return returns[--depth];
    }

    int reached() {
        return reached;
    }

    int depth() {
        return depth;
    }

    void dropReturnsAbove(int level) {
        depth = Math.min(depth, level);
    }

    /** Outermost first. */
    IntStream returns() {
        return Arrays.stream(returns, 0, depth);
    }

    void renewBudget() {
        cyclesBeforeFrame = cycles();
        offset = -reached;
    }

    void clear() {
        depth = 0;
        cyclesBeforeFrame = 0;
        offset = 0;
        reached = 0;
    }
}
