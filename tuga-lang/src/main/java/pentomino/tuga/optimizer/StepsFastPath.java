package pentomino.tuga.optimizer;

import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.nodes.fastpath.FastPath;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.Line;
import pentomino.tuga.nodes.statement.BudgetCheck;
import pentomino.tuga.nodes.statement.StepNode;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.Registers;

/** The interpreter's {@link FastPath} through the steps of a {@link FusedStepsNode}. */
final class StepsFastPath {
    private final FastPath path;

    /** For each line of the path, the address that a jump from it, or a stop at it, leads to. */
    private final int[] exits;

    private final int stepCount;

    /** The steps are the first lines. After them come a stop for running past the last, and one for each step's jump outside. */
    StepsFastPath(StepNode[] steps, int[] jumps) {
        stepCount = steps.length;
        exits = new int[2 * stepCount + 1];
        exits[stepCount] = steps[stepCount - 1].nextAddress();
        FastPathBuilder builder = new FastPathBuilder(Registers.FORMAT);
        for (int i = 0; i < stepCount; i++) {
            Line line = builder.startLine();
            exits[i] = steps[i].describe(builder);
            if (exits[i] != Transfer.NEXT) {
                line.jumpTo(jumps[i] >= 0 ? jumps[i] : stepCount + 1 + i);

                exits[stepCount + 1 + i] = exits[i];
            }
        }
        while (builder.lineCount() < exits.length) {
            builder.startLine();
            builder.refuse();
        }
        path = builder.build();
    }

    /** Returns the address to go on at; or if it stopped before a step, the complement of its index. */
    int run(TugaMachine machine, int budget) {
        int result = path.run(
                machine,
                machine.registers().words(),
                machine.memory().lists().ofMainProgram(),
                0,
                budget - stepCount - BudgetCheck.RESERVE);
        machine.frames().setBudget(budget - FastPath.linesRun(result));
        int line = FastPath.lineOf(result);
        return line >= stepCount || FastPath.hasJumped(result) ? exits[line] : ~line;
    }
}
