package pentomino.tetriscript.nodes.loop;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import pentomino.tetriscript.runtime.Execution;

/**
 * A node of an optimised loop. The cells and the head are passed along and not kept in the frame, which is quicker in the
 * interpreter and leaves the compiler less to remove. The tape is told the head wherever a run can be cancelled.
 */
public abstract class TapeNode extends Node {
    /** Returns the head's new index in the cells. */
    abstract int execute(Execution run, byte[] cells, int head);

    @ExplodeLoop
    static int executeAll(TapeNode[] nodes, Execution run, byte[] cells, int from) {
        int head = from;
        for (TapeNode node : nodes) {
            head = node.execute(run, cells, head);
        }
        return head;
    }
}
