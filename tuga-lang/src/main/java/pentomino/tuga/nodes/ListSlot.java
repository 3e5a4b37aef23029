package pentomino.tuga.nodes;

import org.jspecify.annotations.Nullable;
import pentomino.tuga.runtime.ListVariable;
import pentomino.tuga.runtime.TugaMachine;

/** How a node finds a list variable: by number in shared code, or directly in code that belongs to one machine. */
record ListSlot(int index, @Nullable ListVariable own) {
    ListVariable in(TugaMachine machine) {
        return own != null ? own : machine.memory().lists().ofMainProgram(index);
    }
}
