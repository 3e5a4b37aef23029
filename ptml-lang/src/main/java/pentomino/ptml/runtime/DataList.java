package pentomino.ptml.runtime;

import java.util.ArrayList;
import java.util.List;

/** The items of all DATA lines, and how many READ has taken. */
public final class DataList {
    private final List<String> items;
    private int taken;

    DataList(List<String> items) {
        this.items = new ArrayList<>(items);
    }

    public String read() {
        if (taken == items.size()) {
            throw Faults.of("Invalid data pointer: all " + taken + " items have been read");
        }
        return items.get(taken++);
    }

    public void restore() {
        taken = 0;
    }

    void append(List<String> more) {
        items.addAll(more);
    }
}
