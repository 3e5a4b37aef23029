package pentomino.launcher.replay;

import java.util.Optional;

/** Bounds the files and input that a timeline keeps, and knows why a run cannot be replayed if something was left out. */
final class HistoryLimit {
    private static final int MOST_MEBIBYTES = 64;

    private long bytesLeft = (long) MOST_MEBIBYTES << 20;
    private volatile Optional<String> gap = Optional.empty();

    /** Returns whether that many more bytes may be kept. */
    boolean take(long bytes) {
        if (gap.isEmpty() && bytes > bytesLeft) {
            noteGap("the program has read over " + MOST_MEBIBYTES + " MiB");
        }
        bytesLeft -= bytes;
        return gap.isEmpty();
    }

    void giveBack(long bytes) {
        bytesLeft += bytes;
    }

    void noteGap(String reason) {
        gap = Optional.of(reason);
    }

    Optional<String> gap() {
        return gap;
    }
}
