package pentomino.tuga.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.support.check.Sections;

/** The syntax tree of a file. It has every line, since line numbers are addresses. */
public final class Syntax {
    private Syntax() {}

    /** The icon is the hex digits of the header's icon line, or empty. */
    public record Script(Source source, List<Line> lines, String icon) {}

    /** The section leaves out the indentation. */
    public record Line(int number, SourceSection section, Content content) {
        public boolean isCommand(String... names) {
            return content instanceof Instruction instruction
                    && List.of(names).contains(instruction.command().name());
        }

        /** The label that the line defines or jumps to. */
        public @Nullable Label label() {
            return switch (content instanceof Instruction instruction ? instruction.argument() : null) {
                case Label label -> label;
                case CodeAndLabel both -> both.label();
                case null, default -> null;
            };
        }

        /** Where that label is written, with any quotes. */
        public @Nullable SourceSection labelSection() {
            if (label() == null || !(content instanceof Instruction instruction)) {
                return null;
            }
            if (!(instruction.argument() instanceof CodeAndLabel both)) {
                return Sections.trimmed(from(instruction.argumentStart()));
            }
            SourceSection rest = Sections.trimmed(from(both.labelStart()));
            return Sections.textOf(rest).endsWith("}")
                    ? Sections.trimmed(Sections.part(rest, 0, rest.getCharLength() - 1))
                    : rest;
        }

        /** The command's name or shorthand; all of a line that is no instruction. */
        public SourceSection commandSection() {
            return content instanceof Instruction instruction
                    ? Sections.trimmed(Sections.part(section, 0, instruction.argumentStart() - section.getCharIndex()))
                    : section;
        }

        /** The tokens of the line's BASIC, which give the place of each variable and function. The last is of the kind END. */
        public List<Token> tokens(Vocabulary vocabulary) {
            if (!(content instanceof Instruction instruction)
                    || instruction.statements().isEmpty()) {
                return List.of();
            }
            String text = section.getSource().getCharacters().toString();
            int end = instruction.argument() instanceof CodeAndLabel both
                    ? text.lastIndexOf(',', both.labelStart() - 1)
                    : section.getCharEndIndex();
            return Lexer.tokens(vocabulary, text, instruction.argumentStart(), end);
        }

        /** The line from an index of the source on. */
        public SourceSection from(int start) {
            return section.getSource().createSection(start, section.getCharEndIndex() - start);
        }
    }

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

        /** The argument, if it is one statement. */
        public @Nullable Expression soleStatement() {
            return statements().size() == 1 ? statements().getFirst() : null;
        }

        /** The elements of an argument in braces, or none. */
        public List<Expression> elements() {
            return soleStatement() instanceof Expression.ListOf(List<Expression> elements) ? elements : List.of();
        }

        /** The bare variable that is the argument, or its first element. */
        public Expression.@Nullable Variable variable() {
            return (elements().isEmpty() ? soleStatement() : elements().getFirst())
                            instanceof Expression.Variable variable
                    ? variable
                    : null;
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
