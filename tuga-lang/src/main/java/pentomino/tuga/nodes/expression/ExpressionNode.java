package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;

/** Gives one of the {@link Values}. */
@TypeSystemReference(TugaTypes.class)
public abstract class ExpressionNode extends Node {
    public abstract Object execute(VirtualFrame frame);

    public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
        return TugaTypesGen.expectInteger(execute(frame));
    }

    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return TugaTypesGen.expectDouble(execute(frame));
    }

    public void executeVoid(VirtualFrame frame) {
        execute(frame);
    }
}
