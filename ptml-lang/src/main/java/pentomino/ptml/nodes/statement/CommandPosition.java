package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.Node;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.Processor;
import pentomino.support.errors.ProgramError;

/**
 * Where a command stands: how it counts cycles when it jumps, and gives errors their position.
 *
 * @param next the address of the command that follows
 * @param versionNote what errors end with, if the program looks like one of a later PTML
 */
public record CommandPosition(BudgetProfile budget, int next, String versionNote) {
    /** A jump over the rest of a block, which cannot end the frame. */
    public int skipTo(PtmlMachine machine, int target) {
        machine.processor().skip(next, target);
        return target;
    }

    /** A jump, after which the frame ends if its commands are used up. */
    public int jumpTo(PtmlMachine machine, Node command, int target) {
        machine.processor().jump(next, target);
        checkBudget(machine, command, target);
        return target;
    }

    void checkBudget(PtmlMachine machine, Node command, int address) {
        Processor processor = machine.processor();
        if (CompilerDirectives.injectBranchProbability(
                CompilerDirectives.SLOWPATH_PROBABILITY, processor.isBudgetSpent(address))) {
            processor.reach(address);
            budget.endFrame(machine, command);
        }
    }

    /** An error that has a position comes from further in, where the cycles were already counted. */
    ProgramError locate(PtmlMachine machine, Node command, ProgramError error) {
        CompilerDirectives.transferToInterpreter();
        if (error.section().isPresent()) {
            return error;
        }
        machine.processor().reach(next);
        return ProgramError.at(command, error.message() + versionNote);
    }
}
