package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.runtime.Machine;

/** A command that does not choose between a jump and the next command. */
public abstract class CommandNode extends InstructionNode {
    public final CommandPosition position;

    public CommandNode(LineBuilder line) {
        this(line.position());
    }

    CommandNode(CommandPosition position) {
        this.position = position;
    }

    /** Returns a {@link Transfer}. */
    public abstract int run(PtmlMachine machine);

    /** Whether it is quick, touches nothing but variables and arrays, and goes on with the next command. */
    public boolean onlyComputes() {
        return false;
    }

    /** Runs once for each of so many values of a variable without setting that, or else does nothing and returns false. */
    public boolean runForEach(Memory memory, int variable, int first, int step, int count) {
        return false;
    }

    @Override
    public int execute(VirtualFrame frame, Machine machine) {
        return runLocated(machine);
    }

    /** Runs the command, and gives its error a position. */
    protected final int runLocated(Machine running) {
        PtmlMachine machine = (PtmlMachine) running;
        try {
            return run(machine);
        } catch (ProgramError e) {
            throw position.locate(machine, this, e);
        }
    }
}
