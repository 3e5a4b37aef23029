package pentomino.console;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;

/**
 * Key events by frame, and perhaps the seed that they were played with.
 *
 * @param exclusive whether it holds the keys that scripts and hosts sent too, so that they must not come twice
 */
public record KeyScript(List<Entry> entries, OptionalLong seed, boolean exclusive) {
    /**
     * An event that takes effect before the given frame runs; the first frame is 1.
     *
     * @param afterEnd whether it is for a program that has ended by then, and may run again
     */
    public record Entry(long frame, KeyEvent event, boolean afterEnd) {
        public Entry(long frame, KeyEvent event) {
            this(frame, event, false);
        }
    }

    /** Sorts by frame; events of one frame keep their order. */
    public KeyScript {
        entries =
                entries.stream().sorted(Comparator.comparingLong(Entry::frame)).toList();
    }
}
