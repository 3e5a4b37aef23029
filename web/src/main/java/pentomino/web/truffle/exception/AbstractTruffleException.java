package pentomino.web.truffle.exception;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.web.truffle.RootCallTarget;
import pentomino.web.truffle.TruffleStackTraceElement;
import pentomino.web.truffle.nodes.Node;

@SuppressWarnings("serial") // Truffle exceptions are never serialised
public abstract class AbstractTruffleException extends RuntimeException {
    private final List<TruffleStackTraceElement> trace = new ArrayList<>();
    private @Nullable Node locationInCurrentRoot;

    protected AbstractTruffleException(String message) {
        this(message, null);
    }

    protected AbstractTruffleException(String message, @Nullable Node location) {
        super(message);
        this.locationInCurrentRoot = location;
    }

    public final void leave(RootCallTarget target, @Nullable Node caller) {
        trace.add(new TruffleStackTraceElement(target, locationInCurrentRoot));
        locationInCurrentRoot = caller;
    }

    public final List<TruffleStackTraceElement> guestStackTrace() {
        return trace;
    }
}
