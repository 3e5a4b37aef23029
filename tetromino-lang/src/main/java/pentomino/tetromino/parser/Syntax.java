package pentomino.tetromino.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import pentomino.support.check.Sections;

/** One file as it is written. */
public record Syntax(Source source, List<Statement> statements, List<Terminal> inputs, List<Terminal> outputs) {
    public sealed interface Statement {}

    public record DropStatement(Drop drop, SourceSection at) implements Statement {}

    public record Use(String name, int x, int y, SourceSection at) implements Statement {
        public SourceSection nameSection() {
            return Sections.part(at, 0, name.length());
        }
    }

    /**
     * An input or an output. The language calls it a node, which in an interpreter means something else.
     *
     * @param boxes the lower cells of its pairs
     */
    public record Terminal(String name, List<Box> boxes, SourceSection at) {
        /** What terminals are ordered by. One with no cells comes last. */
        public long leftmostColumn() {
            long leftmost = Long.MAX_VALUE;
            for (Box box : boxes) {
                leftmost = Math.min(leftmost, box.left());
            }
            return leftmost;
        }
    }
}
