package pentomino.ptml.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.function.Supplier;
import pentomino.ptml.runtime.Faults;
import pentomino.ptml.runtime.PtmlMachine;

/** A line that is wrong, which does no harm until it runs. */
final class FailureNode extends CommandNode {
    private final Supplier<String> message;

    FailureNode(Site site, Supplier<String> message) {
        super(site);
        this.message = message;
    }

    String message() {
        return message.get();
    }

    @Override
    int run(PtmlMachine machine) {
        CompilerDirectives.transferToInterpreter();
        throw Faults.of(message());
    }
}
