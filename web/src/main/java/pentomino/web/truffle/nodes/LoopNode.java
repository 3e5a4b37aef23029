package pentomino.web.truffle.nodes;

import pentomino.web.context.LongLoops;
import pentomino.web.truffle.frame.VirtualFrame;

public final class LoopNode extends Node {
    @Child
    private Node body;

    public LoopNode(RepeatingNode body) {
        this.body = (Node) body;
    }

    /** Nothing is compiled, so nothing is counted. */
    public static void reportLoopCount(Node source, int iterations) {}

    public RepeatingNode getRepeatingNode() {
        return (RepeatingNode) body;
    }

    public Object execute(VirtualFrame frame) {
        while (((RepeatingNode) body).executeRepeating(frame)) {
            LongLoops.countRound();
        }
        return this;
    }
}
