package pentomino.ptml.runtime.memory;

import java.util.ArrayList;
import java.util.List;
import pentomino.ptml.runtime.values.Errors;

/** The items of all DATA lines, and how many READ has taken. */
public final class DataList {
    private final List<String> items;
    private int taken;

    public DataList(List<String> items) {
        this.items = new ArrayList<>(items);
    }

    public String read() {
        if (taken == items.size()) {
            throw Errors.of("Invalid data pointer: all " + taken + " items have been read");
        }
        return items.get(taken++);
    }

    public void restore() {
        taken = 0;
    }

    public void append(List<String> more) {
        items.addAll(more);
    }
}
