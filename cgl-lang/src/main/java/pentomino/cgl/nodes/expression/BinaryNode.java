package pentomino.cgl.nodes.expression;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntOperator;
import pentomino.support.nodes.fastpath.Operand;

/** An operator. Its errors point at its symbol. */
@NodeChild("left")
@NodeChild("right")
public abstract class BinaryNode extends ExpressionNode {
    private @Nullable SourceSection symbol;

    public final BinaryNode at(SourceSection section) {
        symbol = section;
        return this;
    }

    @Override
    public final @Nullable SourceSection getSourceSection() {
        return symbol;
    }

    abstract ExpressionNode getLeft();

    abstract ExpressionNode getRight();

    final Operand describe(FastPathBuilder path, IntOperator operator) {
        return path.compute(operator, getLeft().describe(path), getRight().describe(path));
    }
}
