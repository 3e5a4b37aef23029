package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;

/** One level of calls of regions, and their second argument. It carries their numbers, so that a call boxes nothing. */
final class Activation {
    final Object[] arguments;

    /** How many subroutine calls are on the Java stack. */
    final int depth;

    /** The address at which the region starts. */
    int entry;

    /** The {@link Transfer} with which it was left. */
    int exit;

    private @Nullable Activation inner;

    Activation(Object machine, int depth) {
        this.arguments = new Object[] {machine, this};
        this.depth = depth;
    }

    static Activation of(VirtualFrame frame) {
        return (Activation) frame.getArguments()[1];
    }

    /** The next level. The last tier makes a new one, since that costs nothing where it inlines the call. */
    Activation inner() {
        if (!CompilerDirectives.hasNextTier()) {
            return new Activation(arguments[0], depth + 1);
        }
        if (inner == null) {
            inner = new Activation(arguments[0], depth + 1);
        }
        return inner;
    }
}
