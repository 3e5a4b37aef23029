package pentomino.tuga.runtime;

import java.util.Arrays;

/** The sixteen stacks, and the system stack of return addresses. */
public final class Stacks {
    public static final int SYSTEM = -1;
    public static final int HIGHEST = 15;

    private final ValueStack system = new ValueStack();
    private final ValueStack[] all = new ValueStack[HIGHEST - SYSTEM + 1];
    private int selectedIndex;
    private ValueStack selected;

    Stacks() {
        Arrays.setAll(all, i -> i == 0 ? system : new ValueStack());
        selected = all[-SYSTEM];
    }

    public ValueStack system() {
        return system;
    }

    public ValueStack selected() {
        return selected;
    }

    public void select(int index) {
        selectedIndex = index;
        selected = numbered(index);
    }

    int selectedIndex() {
        return selectedIndex;
    }

    ValueStack numbered(int index) {
        return all[index - SYSTEM];
    }

    void reset() {
        for (ValueStack stack : all) {
            stack.cutTo(0);
        }
        select(0);
    }
}
