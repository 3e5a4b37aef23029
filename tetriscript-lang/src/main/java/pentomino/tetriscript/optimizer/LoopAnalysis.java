package pentomino.tetriscript.optimizer;

import java.util.BitSet;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.parser.RowTable;

/**
 * Finds the loops that are fit to be optimised: all but those that are too deep for the Java stack, or that move too far
 * for the tape's margin. Such a loop runs row by row, and the fit loops inside it are still optimised.
 */
public final class LoopAnalysis {
    /** How many turns an innermost loop may take before it checks the head's place. */
    private static final int UNCHECKED_TURNS = 4;

    private static final int DEEPEST = 200;
    private static final int FARTHEST = 1 << 18;

    private final BitSet fit = new BitSet();
    private int longestTravel = 1;

    public LoopAnalysis(RowTable rows) {
        // Only the innermost open loops can still be fit, so a ring of them is stack enough.
        long[] travelAtStart = new long[DEEPEST];
        int candidates = 0;
        int depth = 0;
        long travel = 0;
        for (int row = 0; row < rows.size(); row++) {
            Instruction instruction = rows.instruction(row);
            if (instruction == Instruction.LEFT || instruction == Instruction.RIGHT) {
                travel += rows.count(row);
            } else if (instruction == Instruction.LOOP_START) {
                travelAtStart[depth++ % DEEPEST] = travel;
                candidates = Math.min(candidates + 1, DEEPEST);
            } else if (instruction == Instruction.LOOP_END) {
                long moves = travel - travelAtStart[--depth % DEEPEST];
                if (candidates > 0 && moves <= FARTHEST) {
                    fit.set(rows.partner(row));
                    longestTravel = Math.max(longestTravel, (int) moves);
                }
                candidates = Math.max(candidates - 1, 0);
            }
        }
    }

    public boolean isFit(int start) {
        return fit.get(start);
    }

    /** The most that the head moves in a fit loop between two checks of its place. */
    public int reach() {
        return UNCHECKED_TURNS * longestTravel;
    }
}
