package pentomino.web.truffle.nodes;

import org.jspecify.annotations.Nullable;
import pentomino.web.truffle.RootCallTarget;
import pentomino.web.truffle.TruffleLanguage;
import pentomino.web.truffle.frame.FrameDescriptor;
import pentomino.web.truffle.frame.VirtualFrame;

public abstract class RootNode extends Node {
    private @Nullable RootCallTarget target;

    protected RootNode(@Nullable TruffleLanguage<?> language) {}

    protected RootNode(@Nullable TruffleLanguage<?> language, FrameDescriptor locals) {}

    public static RootNode createConstantNode(Object constant) {
        return new RootNode(null) {
            @Override
            public Object execute(VirtualFrame frame) {
                return constant;
            }
        };
    }

    public abstract Object execute(VirtualFrame frame);

    public @Nullable String getName() {
        return null;
    }

    public boolean isInternal() {
        return false;
    }

    public final RootCallTarget getCallTarget() {
        if (target == null) {
            target = new RootCallTarget(this);
            adoptChildren();
        }
        return target;
    }
}
