package pentomino.web.truffle;

import org.jspecify.annotations.Nullable;
import pentomino.web.context.Cancellation;
import pentomino.web.truffle.nodes.Node;

/** A page stops a program at its next wait or else ends the whole worker, so there is nothing to poll. */
public final class TruffleSafepoint {
    private TruffleSafepoint() {}

    public interface Interruptible<T> {
        void apply(T argument) throws InterruptedException;
    }

    public interface InterruptibleFunction<T, R> {
        R apply(T argument) throws InterruptedException;
    }

    public static void poll(@Nullable Node location) {}

    public static <T> void setBlockedThreadInterruptible(@Nullable Node location, Interruptible<T> wait, T argument) {
        try {
            wait.apply(argument);
        } catch (InterruptedException e) {
            throw new Cancellation();
        }
    }

    public static <T, R> R setBlockedThreadInterruptibleFunction(
            @Nullable Node location, InterruptibleFunction<T, R> wait, T argument) {
        try {
            return wait.apply(argument);
        } catch (InterruptedException e) {
            throw new Cancellation();
        }
    }
}
