package pentomino.ptml.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.support.errors.ProgramError;
import pentomino.support.flow.InstructionNode;
import pentomino.support.flow.Transfer;

/** A command that does not choose between a jump and the next command. */
abstract class CommandNode extends InstructionNode {
    final Place place;

    CommandNode(Site site) {
        this(site.place());
    }

    CommandNode(Place place) {
        this.place = place;
    }

    /** Returns a {@link Transfer}. */
    abstract int run(PtmlMachine machine);

    @Override
    public final int execute(VirtualFrame frame) {
        PtmlMachine machine = place.machines().get(frame);
        try {
            return run(machine);
        } catch (ProgramError e) {
            throw place.locate(machine, this, e);
        }
    }
}
