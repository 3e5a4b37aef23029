package pentomino.ptml.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.check.Signature;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.Faults;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.support.flow.Transfer;

/** A command whose work is plain Java. Compiled code makes one call for it, which keeps the compiler's work small. */
class ActionNode extends CommandNode {
    private final Consumer<Call> action;
    private final List<Argument> arguments;

    /** For each argument that names a variable to set or an array, its slot. */
    private final int[] slots;

    private final int result;

    /** For each argument that is a value, its reader. */
    @Children
    private final @Nullable OperandNode[] operands;

    ActionNode(Site site, Consumer<Call> action) {
        super(site);
        this.action = action;
        this.arguments = site.arguments();
        this.slots = new int[site.count()];
        this.result = site.signature().kinds().indexOf(Signature.Kind.VARIABLE);
        this.operands = new OperandNode[site.count()];
        for (int i = 0; i < site.count(); i++) {
            switch (site.signature().kind(i)) {
                case VARIABLE -> slots[i] = site.variable(i);
                case ARRAY -> slots[i] = site.array(i);
                case VALUE, ELEMENT -> operands[i] = site.operand(i);
                case NAME, LABEL -> {}
            }
        }
    }

    @Override
    int run(PtmlMachine machine) {
        perform(machine);
        return Transfer.NEXT;
    }

    final List<Argument> arguments() {
        return arguments;
    }

    final OperandNode operand(int index) {
        return Objects.requireNonNull(operands[index]);
    }

    final int slot(int index) {
        return slots[index];
    }

    final int resultSlot() {
        return slots[result];
    }

    @TruffleBoundary
    private void perform(PtmlMachine machine) {
        machine.processor().reach(place.next());
        try {
            action.accept(new Call(machine, this));
        } catch (OutOfMemoryError e) {
            throw Faults.of("Out of memory"); // on a heap that is smaller than the machine's own limit
        }
    }
}
