package pentomino.ptml.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.function.Supplier;
import pentomino.ptml.runtime.Faults;
import pentomino.ptml.runtime.PtmlMachine;

/** A line that is wrong, which does no harm until it runs. */
final class FailureNode extends CommandNode {
    private final Supplier<String> message;

    FailureNode(Place place, Supplier<String> message) {
        super(place);
        this.message = message;
    }

    @Override
    int run(PtmlMachine machine) {
        CompilerDirectives.transferToInterpreter();
        throw Faults.of(message.get());
    }
}
