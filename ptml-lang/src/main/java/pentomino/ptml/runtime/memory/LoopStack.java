package pentomino.ptml.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The records of the loops that were entered and not finished. They are linked and used again, so entering a loop
 * allocates nothing. At the limit the chain closes into a ring, and each new record overwrites the oldest.
 */
public final class LoopStack {
    private static final int FIRST_RECORDS = 32;
    private static final int MOST_RECORDS = 1 << 20;

    private final Loop bottom = new Loop();
    private Loop last = bottom;
    private int records = 1;
    private Loop top = bottom;

    /** What is fixed about one FOR or ARR.FOR command. */
    public static final class Head {
        public static final int NO_ARRAY = -1;
        public static final int STEP_VARIES = 0;

        /** The head of the top record when there is no loop. */
        public static final Head NONE = new Head(0, 0, NO_ARRAY, STEP_VARIES);

        public final int body;
        public final int variable;
        public final int array;
        public final int step;

        public Head(int body, int variable, int array, int step) {
            this.body = body;
            this.variable = variable;
            this.array = array;
            this.step = step;
        }
    }

    /** One record. */
    public static final class Loop {
        private Loop outer = this;
        private @Nullable Loop inner;
        private Head head = Head.NONE;
        private int counter;
        private int limit;
        private int step;

        public Head head() {
            return head;
        }

        public int counter() {
            return counter;
        }

        public void setCounter(int counter) {
            this.counter = counter;
        }

        /** It takes its own head, as a constant where that is one. */
        public int step(Head own) {
            return own.step == Head.STEP_VARIES ? step : own.step;
        }

        /** How many more turns the step gives before the limit, but no more than so many. */
        public int turnsLeft(int by, int most) {
            long distance = (long) limit - counter - Integer.signum(by);
            return (int) Math.max(Math.min(distance / by, most), 0);
        }

        /** Counts on, and returns whether there is another turn. */
        public boolean advance(Head own) {
            int by = step(own);
            int count = counter + by;
            counter = count;
            int flip = by >> 31; // all ones for a negative step, which turns the comparison round without a branch
            return (count ^ flip) < (limit ^ flip);
        }
    }

    public LoopStack() {
        addRecords(FIRST_RECORDS - 1);
    }

    public Loop top() {
        return top;
    }

    /** The profile is the caller's, so that only a loop which has deepened the stack compiles with a call. */
    public void push(Head head, int first, int limit, int step, BranchProfile grows) {
        Loop loop = top.inner;
        if (loop == null) {
            grows.enter();
            loop = grow();
        }
        loop.head = head;
        loop.counter = first;
        loop.limit = limit;
        loop.step = step;
        top = loop;
    }

    public void pop() {
        top.head = Head.NONE;
        top = top.outer;
    }

    /** Puts the present loops out of reach of NEXT, BRK and RESET, until {@link #popTo} is given the result. */
    public Loop hideLoops() {
        Loop hidden = top;
        push(Head.NONE, 0, 0, 0, BranchProfile.getUncached());
        return hidden;
    }

    public void popTo(Loop loop) {
        while (top != loop) {
            pop();
        }
    }

    public void clear() {
        while (top.head != Head.NONE) {
            pop();
        }
    }

    /** Doubles the chain, or closes it, and returns the record after the top. */
    @TruffleBoundary
    private Loop grow() {
        if (records == MOST_RECORDS) {
            link(bottom);
        } else {
            addRecords(records);
        }
        return Objects.requireNonNull(top.inner);
    }

    private void addRecords(int count) {
        for (int i = 0; i < count; i++) {
            link(new Loop());
        }
        records += count;
    }

    private void link(Loop next) {
        last.inner = next;
        next.outer = last;
        last = next;
    }
}
