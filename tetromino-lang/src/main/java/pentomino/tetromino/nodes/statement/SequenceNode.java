package pentomino.tetromino.nodes.statement;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BlockNode;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.support.PentoLanguage;
import pentomino.support.interop.PlainValues;
import pentomino.support.nodes.BodyNode;
import pentomino.support.nodes.ProgramRootNode;

/** Statements in a row, on {@link BlockNode}, which the runtime compiles in parts if it is very long. */
public final class SequenceNode extends BodyNode implements BlockNode.ElementExecutor<StatementNode> {
    @Child
    private @Nullable BlockNode<StatementNode> block;

    private SequenceNode(StatementNode[] statements) {
        block = statements.length == 0 ? null : BlockNode.create(statements, this);
    }

    /** The call target of a whole file. */
    public static CallTarget targetOf(
            PentoLanguage language, String name, Source source, List<StatementNode> statements) {
        SequenceNode body = new SequenceNode(statements.toArray(new StatementNode[0]));
        return new ProgramRootNode(language, name, source.createSection(0, source.getLength()), body).getCallTarget();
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
