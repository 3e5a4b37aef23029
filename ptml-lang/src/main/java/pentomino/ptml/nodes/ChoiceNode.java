package pentomino.ptml.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.support.errors.ProgramError;
import pentomino.support.flow.BranchNode;

/** A command that may jump. Unless it says otherwise, the frame may also end when it does not. */
abstract class ChoiceNode extends BranchNode {
    final Place place;

    private final CountingConditionProfile taken = CountingConditionProfile.create();

    ChoiceNode(Site site) {
        this.place = site.place();
    }

    abstract boolean decide(PtmlMachine machine);

    /** Returns a {@link Transfer}. */
    abstract int jump(VirtualFrame frame, PtmlMachine machine);

    void stay(PtmlMachine machine) {
        place.checkBudget(machine, this, place.next());
    }

    @Override
    protected final boolean isTaken(VirtualFrame frame) {
        PtmlMachine machine = place.machines().get(frame);
        try {
            return taken.profile(decide(machine));
        } catch (ProgramError e) {
            throw place.locate(machine, this, e);
        }
    }

    @Override
    protected final int take(VirtualFrame frame) {
        PtmlMachine machine = place.machines().get(frame);
        try {
            return jump(frame, machine);
        } catch (ProgramError e) {
            throw place.locate(machine, this, e);
        }
    }

    @Override
    protected final void pass(VirtualFrame frame) {
        stay(place.machines().get(frame));
    }
}
