package pentomino.cgl.nodes.expression;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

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
}
