package pentomino.web.truffle.nodes;

import pentomino.web.truffle.frame.VirtualFrame;

public interface RepeatingNode {
    boolean executeRepeating(VirtualFrame frame);
}
