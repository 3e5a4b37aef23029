package pentomino.tuga.nodes.expression;

import org.jspecify.annotations.Nullable;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ListVariable;

/** How a node finds a list variable: by number in shared code, or directly in code that belongs to one machine. */
public record ListSlot(int index, @Nullable ListVariable own) {
    public ListVariable in(TugaMachine machine) {
        return own != null ? own : machine.memory().lists().ofMainProgram(index);
    }
}
