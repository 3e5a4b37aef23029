package pentomino.tuga.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.Node;
import pentomino.tuga.runtime.Pace;

/**
 * Where one line asks the {@link Pace} for credit. A line that starts a loop renews it early, so that the lines after it
 * never have to. Those then compile without a call, across which no variable could stay in a register.
 */
final class CreditCheck {
    /** How many commands a loop may run in a round before its other lines need a call too. */
    static final int RESERVE = 256;

    @CompilationFinal
    private int reserve;

    @CompilationFinal
    private boolean hasRenewed;

    void renewEarly() {
        reserve = RESERVE;
        hasRenewed = true;
    }

    /** How many commands may run from now on: at least one, and if possible as many as are wanted. */
    int creditFor(int wanted, Pace pace, Node line) {
        int credit = pace.credit();
        if (CompilerDirectives.injectBranchProbability(
                CompilerDirectives.SLOWPATH_PROBABILITY, credit < wanted + reserve)) {
            if (!hasRenewed) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                hasRenewed = true;
            }
            return pace.renewCredit(line);
        }
        return credit;
    }
}
