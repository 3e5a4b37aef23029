package pentomino.tuga.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;

/** The syntax tree of a file. It has every line, since line numbers are addresses. */
public final class Syntax {
    private Syntax() {}

    /** The icon is the hex digits of the header's icon line, or empty. */
    public record Script(Source source, List<Line> lines, String icon) {}

    /** The section leaves out the indentation. */
    public record Line(int number, SourceSection section, Content content) {}

    public sealed interface Content {}

    /** A line that is never run, and that IF does not count. */
    public enum Remark implements Content {
        HEADER,
        COMMENT
    }

    /** A line that is an error if it runs. */
    public record Fault(SourceSection section, String message) implements Content {}

    /** The argument's text starts at an index of the source, and goes on to the line's end. */
    public record Instruction(CommandWord command, boolean isShorthand, int argumentStart, Argument argument)
            implements Content {
        /** The BASIC of the argument; for JNZ and DJNZ, that before the label. */
        public List<Expression> statements() {
            return switch (argument) {
                case Code code -> code.statements();
                case CodeAndLabel both -> both.code().statements();
                case ComputedLabel computed -> computed.code().statements();
                default -> List.of();
            };
        }
    }

    public sealed interface Argument {}

    /** No statements at all where the command has no argument. */
    public record Code(List<Expression> statements) implements Argument {}

    public record Raw(String text) implements Argument {}

    /** The label's text starts at an index of the source. */
    public record CodeAndLabel(Code code, int labelStart, Label label) implements Argument {}

    public sealed interface Label extends Argument {}

    public record NamedLabel(String name) implements Label {}

    public record NumberedLabel(int number) implements Label {}

    public record ComputedLabel(Code code) implements Label {}
}
