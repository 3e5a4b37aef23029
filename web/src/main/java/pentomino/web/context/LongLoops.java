package pentomino.web.context;

/** Gives the engine a turn inside a loop that may never reach the end of a frame. */
public final class LongLoops {
    private static final int ROUNDS_PER_CALL = 64;

    /** It must not wait, or every node that can hold a loop would become a coroutine. */
    public interface Listener {
        void loopGoesOn();
    }

    private static Listener listener = () -> {};
    private static int rounds;

    private LongLoops() {}

    public static void setListener(Listener newListener) {
        listener = newListener;
    }

    public static void countRound() {
        if (++rounds % ROUNDS_PER_CALL == 0) {
            listener.loopGoesOn();
        }
    }
}
