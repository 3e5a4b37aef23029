package pentomino.web.truffle.nodes;

import pentomino.web.truffle.CallTarget;

public final class IndirectCallNode extends Node {
    public static IndirectCallNode create() {
        return new IndirectCallNode();
    }

    public Object call(CallTarget target, Object... arguments) {
        return target.call(this, arguments);
    }
}
