package pentomino.web.truffle.nodes;

import pentomino.web.truffle.CallTarget;

public final class DirectCallNode extends Node {
    private final CallTarget target;

    private DirectCallNode(CallTarget target) {
        this.target = target;
    }

    public static DirectCallNode create(CallTarget target) {
        return new DirectCallNode(target);
    }

    public CallTarget getCallTarget() {
        return target;
    }

    public Object call(Object... arguments) {
        return target.call(this, arguments);
    }
}
