package pentomino.support.nodes.fastpath;

import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.jspecify.annotations.Nullable;

/** A way on from a {@link Branch}. */
final class Edge {
    static final int NO_VALUE = -1;

    private static final int REPORTED_EVERY = 64;

    final Operation to;

    /** The line that it leaves last, since it may lead through one that only jumps. */
    final int from;

    /** The lines that it repeats, less those that it skips. */
    final int repeated;

    /** The truth value that the branch's line has on this way, or {@link #NO_VALUE} if the result is its value. */
    final int value;

    private final @Nullable CountingConditionProfile profile;
    private final boolean outcome;
    int passes;

    Edge(Operation to, int from, int repeated, int value, @Nullable CountingConditionProfile profile, boolean outcome) {
        this.to = to;
        this.from = from;
        this.repeated = repeated;
        this.value = value;
        this.profile = profile;
        this.outcome = outcome;
    }

    /** Gives the profile of the line's node, which compiled code goes by, the first pass and a sample of the others. */
    void pass() {
        if ((passes++ & (REPORTED_EVERY - 1)) == 0 && profile != null) {
            profile.profile(outcome);
        }
    }
}
