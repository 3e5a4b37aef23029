package pentomino.support.nodes.fastpath;

import pentomino.support.runtime.Machine;

/** Work on a fast path that needs more of a machine than its variables. It is a class, since C1 calls through an interface slowly. */
public abstract class Action {
    /** The result if nothing was done, and the line's node must run. */
    public static final long FAILED = Long.MAX_VALUE;

    /** Gives an int, or {@link #FAILED}. It never throws. */
    protected abstract long run(Machine machine, int x, int y);
}
