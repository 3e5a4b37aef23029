package pentomino.web.truffle;

import org.jspecify.annotations.Nullable;
import pentomino.web.truffle.exception.AbstractTruffleException;
import pentomino.web.truffle.frame.VirtualFrame;
import pentomino.web.truffle.nodes.Node;
import pentomino.web.truffle.nodes.RootNode;

/** Calls a root with a new frame, and adds itself to the stack trace of a guest exception that passes. */
public final class RootCallTarget implements CallTarget {
    private final RootNode root;

    public RootCallTarget(RootNode root) {
        this.root = root;
    }

    public RootNode getRootNode() {
        return root;
    }

    @Override
    public Object call(Object... arguments) {
        return call(null, arguments);
    }

    @Override
    public Object call(@Nullable Node caller, Object... arguments) {
        try {
            return root.execute(new VirtualFrame(arguments));
        } catch (AbstractTruffleException e) {
            e.leave(this, caller);
            throw e;
        }
    }
}
