package pentomino.web.truffle;

import org.jspecify.annotations.Nullable;
import pentomino.web.truffle.nodes.Node;

public final class TruffleStackTraceElement {
    private final RootCallTarget target;
    private final @Nullable Node location;

    public TruffleStackTraceElement(RootCallTarget target, @Nullable Node location) {
        this.target = target;
        this.location = location;
    }

    public RootCallTarget getTarget() {
        return target;
    }

    public @Nullable Node getLocation() {
        return location;
    }
}
