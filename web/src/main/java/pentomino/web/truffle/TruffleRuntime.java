package pentomino.web.truffle;

import com.oracle.truffle.api.frame.FrameInstanceVisitor;
import org.jspecify.annotations.Nullable;
import pentomino.web.context.ContextFactory;
import pentomino.web.truffle.nodes.LoopNode;
import pentomino.web.truffle.nodes.RepeatingNode;

public final class TruffleRuntime {
    /** The engine's way in: its code is compiled against the real API, and cannot name a substitute. */
    public <T> @Nullable T getCapability(Class<T> capability) {
        return capability == ContextFactory.class ? capability.cast((ContextFactory) PolyglotContext::open) : null;
    }

    /** Frames are searched only for a calling script, and a page runs none. */
    public <T> @Nullable T iterateFrames(FrameInstanceVisitor<T> visitor) {
        return null;
    }

    public LoopNode createLoopNode(RepeatingNode body) {
        return new LoopNode(body);
    }

    public boolean isProfilingEnabled() {
        return false;
    }
}
