package pentomino.tuga.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.Node;
import pentomino.tuga.runtime.FrameScheduler;

/**
 * Where one line asks the {@link FrameScheduler} for budget. A line that starts a loop renews it early, so that the lines after it
 * never have to. Those then compile without a call, across which no variable could stay in a register.
 */
public final class BudgetCheck {
    /** How many commands a loop may run in a round before its other lines need a call too. */
    public static final int RESERVE = 256;

    @CompilationFinal
    private int reserve;

    @CompilationFinal
    private boolean hasRenewed;

    public void renewEarly() {
        reserve = RESERVE;
        hasRenewed = true;
    }

    /** How many commands may run from now on: at least one, and if possible as many as are wanted. */
    public int budgetFor(int wanted, FrameScheduler frames, Node line) {
        int budget = frames.budget();
        if (CompilerDirectives.injectBranchProbability(
                CompilerDirectives.SLOWPATH_PROBABILITY, budget < wanted + reserve)) {
            if (!hasRenewed) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                hasRenewed = true;
            }
            return frames.renewBudget(line);
        }
        return budget;
    }
}
