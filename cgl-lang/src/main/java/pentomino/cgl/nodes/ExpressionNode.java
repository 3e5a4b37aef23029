package pentomino.cgl.nodes;

import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;

/** Gives an integer. */
@TypeSystemReference(CglTypes.class)
abstract class ExpressionNode extends Node {
    abstract Object execute(VirtualFrame frame);

    long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return CglTypesGen.expectLong(execute(frame));
    }
}
