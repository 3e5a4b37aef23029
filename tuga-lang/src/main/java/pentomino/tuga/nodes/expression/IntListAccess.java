package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ListVariable;

/** One {@link IntegerNode}'s way to an element of a list of ints. */
final class IntListAccess {
    private final ListSlot slot;

    /** Until the list is seen with room to spare, compiled code checks an index only once. */
    @CompilationFinal
    private boolean hadRoom;

    IntListAccess(ListSlot slot) {
        this.slot = slot;
    }

    ListVariable withIntAt(TugaMachine machine, int index) {
        ListVariable list = slot.in(machine);
        if (!hadRoom) {
            if (list.hasIntInFullArray(index)) {
                return list;
            }
            CompilerDirectives.transferToInterpreterAndInvalidate();
            hadRoom = true;
        }
        if (!list.hasInt(index)) {
            throw IntegerNode.noInt();
        }
        return list;
    }
}
