package pentomino.tuga.optimizer;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerAsserts;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.stream.IntStream;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.runtime.Machine;
import pentomino.tuga.nodes.statement.BudgetCheck;
import pentomino.tuga.nodes.statement.StepNode;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.Registers;

/**
 * Stands in the place of a step, and runs it and the steps below it at one go, with their jumps among each other. The
 * frame's budget of commands and Ans stay in registers meanwhile, and a loop among the steps compiles without any call.
 * It falls back on its own step alone where a frame's end or a tool could tell the difference.
 */
final class FusedStepsNode extends InstructionNode {

    private final Assumption unwatched;
    private final BranchProfile enoughBudget = BranchProfile.create();
    private final BranchProfile shortOfBudget = BranchProfile.create();

    /** Set once a step has failed, after which each runs by itself. */
    @CompilationFinal
    private boolean dissolved;

    /** Not children: each has its own place in the file, since a jump may lead to any line. */
    @CompilationFinal(dimensions = 1)
    private final StepNode[] steps;

    /** For each step, the index of the step that it jumps to, or -1 for one outside. */
    @CompilationFinal(dimensions = 1)
    private final int[] jumps;

    @CompilationFinal(dimensions = 1)
    private final boolean[] startsLoop;

    private final LoopVariables loopVariables;

    @Child
    private InstructionNode first;

    /** In an object, since the unrolled loop merges only where all its locals are the same. */
    private static final class Progress {
        int budget;
        long ans;

        /** How many more times the budget is sure to cover all the steps. */
        int rounds;
    }

    /** No step may read Ans or look at the budget. */
    FusedStepsNode(StepNode[] steps, int[] jumps, LoopVariables loopVariables, Assumption unwatched) {

        this.steps = steps;
        this.jumps = jumps;
        this.startsLoop = new boolean[steps.length];
        IntStream.range(0, jumps.length)
                .filter(i -> jumps[i] >= 0 && jumps[i] <= i)
                .forEach(i -> startsLoop[jumps[i]] = true);
        this.loopVariables = loopVariables;
        this.first = steps[0];
        this.unwatched = unwatched;
    }

    @Override
    public int execute(VirtualFrame frame, Machine running) {
        if (!dissolved && unwatched.isValid()) {
            TugaMachine machine = (TugaMachine) running;
            int budget = steps[0].budgetCheck().budgetFor(steps.length, machine.frames(), this);
            if (budget >= steps.length) {
                enoughBudget.enter();
                return runFused(frame, machine, budget);
            }
            shortOfBudget.enter();
        }
        return first.execute(frame, running);
    }

    private int runFused(VirtualFrame frame, TugaMachine machine, int budget) {
        Registers registers = machine.registers();
        Progress progress = new Progress();
        progress.budget = budget;
        progress.rounds = Math.max(1, (budget - BudgetCheck.RESERVE) / steps.length);
        progress.ans = registers.word(Registers.ANS);
        loopVariables.storeIntoThemselves(registers);
        try {
            return dispatch(frame, machine, progress);
        } finally {
            registers.setWord(Registers.ANS, progress.ans);
            machine.frames().setBudget(progress.budget);
        }
    }

    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.MERGE_EXPLODE)
    private int dispatch(VirtualFrame frame, TugaMachine machine, Progress progress) {
        int index = 0;
        while (index < steps.length) {
            CompilerAsserts.partialEvaluationConstant(index);
            StepNode step = steps[index];
            if (startsLoop[index]) {
                // With this test at its top the loop is a counted one, which needs no safepoint.
                if (CompilerDirectives.injectBranchProbability(
                        CompilerDirectives.SLOWPATH_PROBABILITY, progress.rounds <= 0)) {
                    return step.nextAddress() - 1;
                }
                progress.rounds--;
            }
            int target = step.fixedTarget();
            int jump = jumps[index];
            if (!step.profile(runsAndJumps(frame, machine, progress, step))) {
                index++;
            } else if (jump > index || (jump >= 0 && repeats())) {
                index = jump;
            } else {
                return target;
            }
        }
        return steps[steps.length - 1].nextAddress();
    }

    private boolean runsAndJumps(VirtualFrame frame, TugaMachine machine, Progress progress, StepNode step) {
        progress.budget--;
        try {
            progress.ans = step.evaluate(frame, progress.ans);
            return step.jumps(machine.registers(), progress.ans);
        } catch (ProgramError error) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            dissolved = true;
            step.fail(machine, error);
            return false;
        }
    }

    /** Until the last tier, each jump back goes through the region, which counts it toward compilation. */
    private static boolean repeats() {
        return !CompilerDirectives.hasNextTier();
    }
}
