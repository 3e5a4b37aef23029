package pentomino.tuga.nodes;

import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;

/** Gives one of the {@link Values}. */
@TypeSystemReference(TugaTypes.class)
abstract class ExpressionNode extends Node {
    abstract Object execute(VirtualFrame frame);

    int executeInt(VirtualFrame frame) throws UnexpectedResultException {
        return TugaTypesGen.expectInteger(execute(frame));
    }

    double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return TugaTypesGen.expectDouble(execute(frame));
    }

    void executeVoid(VirtualFrame frame) {
        execute(frame);
    }
}
