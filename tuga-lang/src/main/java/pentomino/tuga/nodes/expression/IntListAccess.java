package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.profiles.BranchProfile;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ListVariable;

/** One {@link IntegerNode}'s way to an element of a list of ints. */
final class IntListAccess {
    private final ListSlot slot;
    private final BranchProfile hasRoom = BranchProfile.create();

    IntListAccess(ListSlot slot) {
        this.slot = slot;
    }

    int[] arrayWith(TugaMachine machine, int index) {
        ListVariable list = slot.in(machine);
        int[] full = list.fullInts();
        if (index >= 0 && index < full.length) {
            return full;
        }
        hasRoom.enter();
        if (!list.hasInt(index)) {
            throw IntegerNode.noInt();
        }
        return list.ints();
    }
}
