package pentomino.tetromino.parser.assembly;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One file of assembly language as it is written. A statement with a fault is left out, or lacks the faulty part. */
public record AssemblySyntax(Source source, List<Statement> statements) {
    public sealed interface Statement {
        SourceSection at();
    }

    public sealed interface Operand {}

    /** A byte or a word, by its width. By itself it is data. */
    public record Literal(int value, int width, SourceSection at) implements Statement, Operand {}

    /** A label's or a constant's name, where it is defined or used. */
    public record Name(String text, SourceSection at) {
        /** The same for all ways to write it. */
        public String key() {
            return text.toUpperCase(Locale.ROOT);
        }
    }

    public record Reference(Name name, int offset) implements Operand {}

    public record Label(Name name, SourceSection at) implements Statement {}

    public record Define(Name name, @Nullable Literal value, SourceSection at) implements Statement {}

    public record Segment(int address, SourceSection at) implements Statement {}

    public record Instruction(Mnemonic mnemonic, @Nullable Operand operand, SourceSection at) implements Statement {}
}
