package pentomino.cgl.nodes.expression;

import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.Operand;

/** Gives an integer. */
@TypeSystemReference(CglTypes.class)
public abstract class ExpressionNode extends Node {
    public abstract Object execute(VirtualFrame frame);

    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return CglTypesGen.expectLong(execute(frame));
    }

    /** Gives the value on a fast path, if that can compute it. */
    public Operand describe(FastPathBuilder path) {
        return path.refuse();
    }
}
