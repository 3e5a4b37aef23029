package pentomino.tetriscript.nodes.loop;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Leaves optimised code when it cannot go on, as when the tape must grow. The rows go on from here, one at a time. */
final class BailoutException extends ControlFlowException {
    private static final long serialVersionUID = 1L;

    private final int row;

    BailoutException(int row) {
        this.row = row;
    }

    int row() {
        return row;
    }
}
