package pentomino.console;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;

/** Key events by frame, and perhaps the seed that they were played with. */
public record KeyScript(List<Entry> entries, OptionalLong seed) {
    /** An event that takes effect before the given frame runs; the first frame is 1. */
    public record Entry(long frame, KeyEvent event) {}

    /** Sorts by frame; events of one frame keep their order. */
    public KeyScript {
        entries =
                entries.stream().sorted(Comparator.comparingLong(Entry::frame)).toList();
    }
}
