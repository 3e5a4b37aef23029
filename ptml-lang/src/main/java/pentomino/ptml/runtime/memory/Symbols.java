package pentomino.ptml.runtime.memory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pentomino.support.nodes.fastpath.WordFormat;

/** What a program's names stand for: a slot for each variable and array, and an address for each label. */
public record Symbols(Slots variables, Slots arrays, Map<String, Integer> labels) {
    public Symbols() {
        this(new Slots(WordFormat.SCRATCH_WORDS), new Slots(0), new HashMap<>());
    }

    public Symbols copy() {
        return new Symbols(variables.copy(), arrays.copy(), new HashMap<>(labels));
    }

    /** Numbers names from a first slot on, in the order in which they are first used. */
    public static final class Slots {
        public static final int NONE = -1;

        private final Map<String, Integer> byName = new HashMap<>();
        private final List<String> names = new ArrayList<>();

        private final int first;

        private Slots(int first) {
            this.first = first;
        }

        public int of(String name) {
            Integer known = byName.putIfAbsent(name, count());
            if (known != null) {
                return known;
            }
            names.add(name);
            return count() - 1;
        }

        public int find(String name) {
            return byName.getOrDefault(name, NONE);
        }

        String name(int slot) {
            return names.get(slot - first);
        }

        int count() {
            return first + names.size();
        }

        private Slots copy() {
            Slots copy = new Slots(first);
            names.forEach(copy::of);
            return copy;
        }
    }
}
