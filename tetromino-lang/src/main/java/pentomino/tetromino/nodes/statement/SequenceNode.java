package pentomino.tetromino.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BlockNode;
import org.jspecify.annotations.Nullable;
import pentomino.support.interop.PlainValues;
import pentomino.support.nodes.BodyNode;

/** Statements in a row, on {@link BlockNode}, which the runtime compiles in parts if it is very long. */
public final class SequenceNode extends BodyNode implements BlockNode.ElementExecutor<StatementNode> {
    @Child
    private @Nullable BlockNode<StatementNode> block;

    public SequenceNode(StatementNode[] statements) {
        block = statements.length == 0 ? null : BlockNode.create(statements, this);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (block != null) {
            block.executeVoid(frame, BlockNode.NO_ARGUMENT);
        }
        return PlainValues.NOTHING;
    }

    @Override
    public void executeVoid(VirtualFrame frame, StatementNode statement, int index, int argument) {
        statement.execute(frame);
    }
}
