package pentomino.cgl.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.cgl.runtime.CglMachine;
import pentomino.cgl.runtime.memory.CglVariables;
import pentomino.support.nodes.fastpath.FastPath;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntArray;
import pentomino.support.nodes.fastpath.Line;

/**
 * A body as the lines of a {@link FastPath}, with jumps for its blocks. Wherever the path stops, the whole statement of that line
 * runs as a node. So a {@code while} that the path gives up goes on as one that Truffle can compile.
 */
final class FlatBody {

    private static final IntArray[] NO_ARRAYS = {};

    private final FastPath path;
    private final Statement[] statements;
    private boolean isOutdated;

    /** A line's node, and the line that follows all of that. */
    private static final class Statement {
        final StatementNode node;
        final boolean isNew;
        int after;

        Statement(StatementNode node, boolean isNew) {
            this.node = node;
            this.isNew = isNew;
        }
    }

    /** Takes the statements of a body, each of which starts its lines here. */
    static final class Builder {
        final FastPathBuilder path;
        private final List<Statement> statements = new ArrayList<>();

        private Builder(CglVariables memory) {
            path = new FastPathBuilder(memory.format());
        }

        void add(StatementNode node) {
            int first = statements.size();
            node.describe(this);
            for (Statement statement : statements.subList(first, statements.size())) {
                if (statement.node == node) {
                    statement.after = statements.size();
                }
            }
        }

        void addAll(StatementNode[] nodes) {
            for (StatementNode node : nodes) {
                add(node);
            }
        }

        Line startLine(StatementNode node) {
            return startLine(node, true);
        }

        /** A node that has not run must do so itself. Otherwise it would not specialise, and compiled code would deoptimise there. */
        Line startLine(StatementNode node, boolean hasRun) {
            statements.add(new Statement(node, !hasRun));
            Line line = path.startLine();
            if (!hasRun) {
                path.refuse();
            }
            return line;
        }
    }

    private FlatBody(Builder builder) {
        path = builder.path.build();
        statements = builder.statements.toArray(Statement[]::new);
    }

    static @Nullable FlatBody of(StatementNode body, CglVariables memory) {
        Builder builder = new Builder(memory);
        builder.add(body);
        return builder.statements.size() <= FastPath.MOST_LINES ? new FlatBody(builder) : null;
    }

    /** Whether a line has run that had not when this was built. */
    boolean isOutdated() {
        return isOutdated;
    }

    void execute(VirtualFrame frame, CglMachine machine) {
        int left = FastPath.SHORT_LOOP;
        int line = 0;
        while (line < statements.length) {
            if (path.covers(line)) {
                int result = path.run(machine, machine.memory().words(), NO_ARRAYS, line, left);
                left -= FastPath.linesRun(result);
                line = FastPath.lineOf(result);
                if (line == statements.length) {
                    return;
                }
            }
            Statement statement = statements[line];
            if (statement.isNew) {
                isOutdated = true;
            }
            statement.node.execute(frame);
            if (machine.isLeaving()) {
                return;
            }
            line = statement.after;
        }
    }
}
