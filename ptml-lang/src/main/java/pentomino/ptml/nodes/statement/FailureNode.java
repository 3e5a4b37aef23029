package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.function.Supplier;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.values.Errors;

/** A line that is wrong, which does no harm until it runs. */
public final class FailureNode extends CommandNode {
    private final Supplier<String> message;

    public FailureNode(CommandPosition position, Supplier<String> message) {
        super(position);
        this.message = message;
    }

    @Override
    public int run(PtmlMachine machine) {
        CompilerDirectives.transferToInterpreter();
        throw Errors.of(message.get());
    }
}
