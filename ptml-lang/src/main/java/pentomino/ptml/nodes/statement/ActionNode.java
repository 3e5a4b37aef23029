package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.check.Signature;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.values.Errors;
import pentomino.support.nodes.controlflow.Transfer;

/** A command whose work is plain Java. Compiled code makes one call for it, which keeps the compiler's work small. */
public class ActionNode extends CommandNode {
    private final Consumer<Arguments> action;
    private final List<Argument> arguments;

    /** For each argument that names a variable to set or an array, its slot. */
    private final int[] slots;

    private final int result;

    /** For each argument that is a value, its reader. */
    @Children
    private final @Nullable OperandNode[] operands;

    public ActionNode(LineBuilder line, Consumer<Arguments> action) {
        super(line);
        this.action = action;
        this.arguments = line.arguments();
        this.slots = new int[line.count()];
        this.result = line.signature().kinds().indexOf(Signature.Kind.VARIABLE);
        this.operands = new OperandNode[line.count()];
        for (int i = 0; i < line.count(); i++) {
            switch (line.signature().kind(i)) {
                case VARIABLE -> slots[i] = line.variable(i);
                case ARRAY -> slots[i] = line.array(i);
                case VALUE, ELEMENT -> operands[i] = line.operand(i);
                case NAME, LABEL -> {}
            }
        }
    }

    @Override
    public int run(PtmlMachine machine) {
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

    public final int resultSlot() {
        return slots[result];
    }

    @TruffleBoundary
    private void perform(PtmlMachine machine) {
        machine.processor().reach(position.next());
        try {
            action.accept(new Arguments(machine, this));
        } catch (OutOfMemoryError e) {
            throw Errors.of("Out of memory"); // on a heap that is smaller than the machine's own limit
        }
    }
}
