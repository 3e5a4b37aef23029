package pentomino.ptml.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.ptml.parser.Markup;
import pentomino.support.check.Sections;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;

/** Finds the escapes in a printed text that fail, or that do not do what they seem to. */
final class EscapeCheck {
    private static final Pattern ESCAPE = Pattern.compile("\\\\.?|\\{[^}]*\\}?|\\}");
    private static final Pattern NUMBERED = Pattern.compile("[CFBcfb]\\s*(?:-?[0-9]+|&[hH][0-9a-fA-F]+)");
    private static final String BRACES = "PRINTR prints braces as they are";
    private static final String KINDS =
            "the escapes are {%variable}, {C65} for a glyph, {F2} and {B2} for colours, {/F} and {/B}";

    private EscapeCheck() {}

    static void report(Operand operand, RangeCheck ranges, Problems problems) {
        if (operand.printed() == null) {
            return;
        }
        SourceSection quoted = operand.section();
        SourceSection text = Sections.part(quoted, 1, quoted.getCharLength() - 1);
        String written = Sections.textOf(text);
        Matcher escape = ESCAPE.matcher(
                operand.command().equals("PRINTR") ? written.replace('{', ' ').replace('}', ' ') : written);
        while (escape.find()) {
            problemOf(Sections.part(text, escape.start(), escape.end()), ranges).ifPresent(problems::warning);
        }
    }

    private static Optional<Problem> problemOf(SourceSection place, RangeCheck ranges) {
        String escape = Sections.textOf(place);
        if (escape.startsWith("\\")) {
            return escape.equals("\\n")
                    ? Optional.empty()
                    : Optional.of(Problem.at(place, escape + " prints nothing")
                            .help("the only such escape is \\n; {C34} prints a double quote, and {C92} a backslash"));
        } else if (escape.equals("}")) {
            return Optional.of(Problem.at(place, "Invalid escape sequence: }").help(BRACES));
        } else if (!escape.endsWith("}")) {
            return Optional.of(Problem.at(place, "this { is never closed, so the rest is not printed")
                    .help("end the escape with }; " + BRACES));
        }
        String inner = escape.substring(1, escape.length() - 1);
        List<Markup.Piece> pieces = new ArrayList<>();
        Markup.parse(escape, false, pieces::add);
        boolean isNumbered = NUMBERED.matcher(inner).matches();
        return switch (pieces.isEmpty() ? Markup.Mark.NEW_LINE : pieces.getLast()) {
            case Markup.Glyph(int index) when isNumbered -> ranges.glyph().problemOf(index, () -> place);
            case Markup.Foreground(int colour) when isNumbered -> RangeCheck.COLOUR.problemOf(colour, () -> place);
            case Markup.Background(int colour) when isNumbered -> RangeCheck.COLOUR.problemOf(colour, () -> place);
            case Markup.Glyph _, Markup.Foreground _, Markup.Background _ ->
                Optional.of(advised(
                        Problem.at(
                                place, escape + " is read as the escape " + inner.charAt(0) + ", which needs a number"),
                        inner));
            case Markup.Invalid _ ->
                Optional.of(advised(Problem.at(place, "Invalid escape sequence: " + inner), inner));
            case Markup.Value _, Markup.Mark _, Markup.Run _ -> Optional.empty();
        };
    }

    private static Problem advised(Problem problem, String inner) {
        String name = inner.strip().replaceFirst("^\\$", "");
        return name.matches("[A-Za-z][\\w.]+(?:\\[\\w+])?|[A-Za-z]")
                ? problem.help("to print a variable, write {%" + name + "}").fix("{%" + name + "}")
                : problem.note(KINDS).help(BRACES);
    }
}
