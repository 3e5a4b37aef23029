package pentomino.ptml.runtime.video;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An array that also knows what it held when the last picture was drawn. Drawing therefore copies nothing, and costs
 * nothing unless someone looks: the first write to a page after each drawing puts that page's old content aside.
 *
 * @param <A> the array's type
 */
final class SnapshotArray<A> {
    private static final int PAGE_BITS = 6;

    /** Counts the pictures drawn. Before the first, there is nothing to keep. */
    static final class Counter {
        private long pictures;

        void advance() {
            pictures++;
        }
    }

    private final Counter snapshots;
    private final IntFunction<A> allocator;
    private final int length;
    private final A live;

    /** For each page, the picture for which it was last put aside. */
    private final long[] keptFor;

    private @Nullable A kept;

    SnapshotArray(Counter snapshots, IntFunction<A> allocator, int length) {
        this.snapshots = snapshots;
        this.allocator = allocator;
        this.length = length;
        this.live = allocator.apply(length);
        this.keptFor = new long[((length - 1) >> PAGE_BITS) + 1];
    }

    /** The array, to read. */
    A live() {
        return live;
    }

    /** The array, to write from one index up to another. */
    A edit(int from, int to) {
        for (int page = from >> PAGE_BITS; page <= (to - 1) >> PAGE_BITS; page++) {
            if (keptFor[page] != snapshots.pictures) {
                keep(page);
            }
        }
        return live;
    }

    /** An array that has at this index what the last picture showed. */
    A drawnAt(int index) {
        return kept != null && keptFor[index >> PAGE_BITS] == snapshots.pictures ? kept : live;
    }

    private void keep(int page) {
        if (kept == null) {
            kept = allocator.apply(length);
        }
        int start = page << PAGE_BITS;
        System.arraycopy(live, start, kept, start, Math.min(1 << PAGE_BITS, length - start));
        keptFor[page] = snapshots.pictures;
    }
}
