package pentomino.tuga.runtime.memory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The sixteen stacks, and the system stack of return addresses. */
public final class Stacks {
    public static final int SYSTEM = -1;
    public static final int HIGHEST = 15;

    private final ValueStack system = new ValueStack();
    private final ValueStack[] all = new ValueStack[HIGHEST - SYSTEM + 1];
    private int selectedIndex;

    /** The stacks from this place in the array on have never been asked for, and so are empty. */
    private int used = 2;

    private ValueStack selected;

    public Stacks() {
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

    public int selectedIndex() {
        return selectedIndex;
    }

    public ValueStack numbered(int index) {
        used = Math.max(used, index - SYSTEM + 1);
        return all[index - SYSTEM];
    }

    public Snapshot snapshot() {
        return new Snapshot();
    }

    public void reset() {
        for (ValueStack stack : all) {
            stack.drop(stack.size());
        }
        select(0);
    }

    /** All the stacks' values at one moment, and which stack was selected. */
    public final class Snapshot {
        private final int index = selectedIndex;
        /** Null for a stack that is empty, as most are. */
        private final double[] @Nullable [] values = new double[used][];

        private Snapshot() {
            for (int i = 0; i < values.length; i++) {
                values[i] = all[i].size() == 0 ? null : all[i].take(all[i].size(), false);
            }
        }

        public void restoreSystem() {
            system.replace(values[0]);
        }

        public void restoreAll() {
            for (int i = 0; i < all.length; i++) {
                all[i].replace(i < values.length ? values[i] : null);
            }
            select(index);
        }
    }
}
