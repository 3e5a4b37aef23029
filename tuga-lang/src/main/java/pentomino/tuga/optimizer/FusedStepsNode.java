package pentomino.tuga.optimizer;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerAsserts;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.nodes.fastpath.FastPath;
import pentomino.support.runtime.Machine;
import pentomino.tuga.nodes.expression.IntegerNode;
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
    private final BudgetCheck budgetCheck;
    private final BranchProfile enoughBudget = BranchProfile.create();
    private final BranchProfile shortOfBudget = BranchProfile.create();

    /** Set once a step has failed, after which each runs by itself. */
    @CompilationFinal
    private boolean dissolved;

    private @Nullable StepsFastPath fastPath;
    private int runs;

    /** Not children: each has its own place in the file, since a jump may lead to any line. */
    @CompilationFinal(dimensions = 1)
    private final StepNode[] steps;

    /** For each step, the index of the step that it jumps to, or -1 for one outside. */
    @CompilationFinal(dimensions = 1)
    private final int[] jumps;

    /** A bit for each step that a later one jumps to. */
    private final int loopStarts;

    private final int nextAddress;

    private final LoopVariables loopVariables;

    @Child
    private InstructionNode first;

    /** In an object, since the unrolled loop merges only where all its locals are the same. */
    private static final class Progress {
        int budget;
        long ans;

        /** With less budget, no loop starts another turn. */
        int leastBudget;

        /** The variables that the steps use, while they work on a copy. */
        long @Nullable [] copy;
    }

    /** No step may read Ans or look at the budget, and there are at most 32. */
    FusedStepsNode(StepNode[] steps, int[] jumps, LoopVariables loopVariables, Assumption unwatched) {
        this.steps = steps;
        this.jumps = jumps;
        int starts = 0;
        for (int i = 0; i < jumps.length; i++) {
            starts |= jumps[i] >= 0 && jumps[i] <= i ? 1 << jumps[i] : 0;
        }
        this.loopStarts = starts;
        this.loopVariables = loopVariables;
        this.nextAddress = steps[steps.length - 1].nextAddress();
        this.first = steps[0];

        this.budgetCheck = steps[0].budgetCheck();
        this.unwatched = unwatched;
    }

    @Override
    public int execute(VirtualFrame frame, Machine running) {
        if (!dissolved && unwatched.isValid()) {
            TugaMachine machine = (TugaMachine) running;
            int budget = budgetCheck.budgetFor(steps.length, machine.frames(), this);
            if (budget >= steps.length) {
                enoughBudget.enter();
                return CompilerDirectives.inInterpreter()
                        ? interpret(frame, machine, budget)
                        : runFused(frame, machine, budget, 0);
            }
            shortOfBudget.enter();
        }
        return first.execute(frame, running);
    }

    private int interpret(VirtualFrame frame, TugaMachine machine, int budget) {
        StepsFastPath quick = fastPath;
        if (quick == null) {
            if (++runs == FastPath.RUNS_BEFORE_BUILDING) {
                fastPath = new StepsFastPath(steps, jumps);
            }
            return runFused(frame, machine, budget, 0);
        }
        int result = quick.run(machine, budget);
        return result >= 0 ? result : runFused(frame, machine, machine.frames().budget(), ~result);
    }

    private int runFused(VirtualFrame frame, TugaMachine machine, int budget, int start) {
        Registers registers = machine.registers();
        Progress progress = new Progress();
        progress.budget = budget;
        progress.ans = registers.word(Registers.ANS);
        try {
            return repeats() && loopStarts != 0
                    ? runLoops(frame, machine, progress, start)
                    : dispatch(frame, machine, progress, start);
        } finally {
            registers.setWord(Registers.ANS, progress.ans);
            machine.frames().setBudget(progress.budget);
        }
    }

    private int runLoops(VirtualFrame frame, TugaMachine machine, Progress progress, int start) {
        progress.leastBudget = Math.min(progress.budget, steps.length + BudgetCheck.RESERVE);
        if (!loopVariables.mayBeCopied(steps)) {
            loopVariables.storeIntoThemselves(machine.registers());
            return dispatch(frame, machine, progress, start);
        }
        progress.copy = loopVariables.copy(machine.registers());
        try {
            return dispatch(frame, machine, progress, start);
        } finally {
            giveUpCopy(machine.registers(), progress);
        }
    }

    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.MERGE_EXPLODE)
    private int dispatch(VirtualFrame frame, TugaMachine machine, Progress progress, int start) {
        int index = start;
        while (index < steps.length) {
            CompilerAsserts.partialEvaluationConstant(index);
            StepNode step = steps[index];
            if (((loopStarts >> index) & 1) != 0) {
                // With this test at its top, a loop without branches is a counted one, which needs no safepoint.
                if (CompilerDirectives.injectBranchProbability(
                        CompilerDirectives.SLOWPATH_PROBABILITY, progress.budget < progress.leastBudget)) {
                    return step.nextAddress() - 1;
                }
            }
            progress.budget--;
            int value = evaluate(frame, machine, progress, step);
            if (!step.mayJump()) {
                index++;
                continue;
            }
            if (step.isConditional() && !step.jumpsOn(value)) {
                progress.ans = step.ansAfter(false, progress.ans);
                index++;
                continue;
            }
            progress.ans = step.ansAfter(true, progress.ans);
            int jump = jumps[index];
            if (jump < 0 || (jump <= index && !repeats())) {
                return step.fixedTarget();
            }
            index = jump;
        }
        return nextAddress;
    }

    /** Gives an int that decides the step's jump as its value does. */
    private int evaluate(VirtualFrame frame, TugaMachine machine, Progress progress, StepNode step) {
        IntegerNode integer = step.integer();
        if (integer != null) {
            try {
                int value = integer.run(machine, progress.copy);
                progress.ans = value;
                return value;
            } catch (ArithmeticException noInt) {
                step.forgetInteger();
            }
        }
        return step.hasValue() ? evaluateGeneral(frame, machine, progress, step) : 0;
    }

    private int evaluateGeneral(VirtualFrame frame, TugaMachine machine, Progress progress, StepNode step) {
        Registers registers = machine.registers();
        if (progress.copy != null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            giveUpCopy(registers, progress);
        }
        try {
            progress.ans = step.evaluate(frame);
            return step.truthOf(registers, progress.ans);
        } catch (ProgramError error) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            dissolved = true;
            step.fail(machine, error);
            return step.valueThatStays();
        }
    }

    private void giveUpCopy(Registers registers, Progress progress) {
        if (progress.copy != null) {
            loopVariables.copyBack(progress.copy, registers);
            progress.copy = null;
        }
    }

    /** Until the last tier, each jump back goes through the region, which counts it toward compilation. */
    private static boolean repeats() {
        return !CompilerDirectives.hasNextTier();
    }
}
