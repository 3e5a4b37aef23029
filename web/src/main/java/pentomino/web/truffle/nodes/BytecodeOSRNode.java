package pentomino.web.truffle.nodes;

import org.jspecify.annotations.Nullable;
import pentomino.web.truffle.frame.VirtualFrame;

/** No loop is ever replaced. */
public interface BytecodeOSRNode {
    static boolean pollOSRBackEdge(BytecodeOSRNode node, int count) {
        return false;
    }

    static @Nullable Object tryOSR(
            BytecodeOSRNode node, int target, @Nullable Object state, @Nullable Runnable before, VirtualFrame frame) {
        return null;
    }
}
