package pentomino.support.runtime;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Ends the running program from any depth, without an error. */
public final class ProgramEnd extends ControlFlowException {
    private static final long serialVersionUID = 1L;

    private final Outcome outcome;

    public ProgramEnd(Outcome outcome) {
        this.outcome = outcome;
    }

    public Outcome outcome() {
        return outcome;
    }
}
