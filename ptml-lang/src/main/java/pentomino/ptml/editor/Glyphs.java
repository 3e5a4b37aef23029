package pentomino.ptml.editor;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pentomino.console.PixelFont;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Numbers;
import pentomino.support.editor.Document;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Picture;
import pentomino.support.editor.Span;

/** The glyphs that a program defines with literals and constants, over those of the font. */
final class Glyphs {
    private static final int SIDE = PixelFont.SIZE;
    private static final Pattern GLYPH_ESCAPE = Pattern.compile("\\{[Cc][^{}]+\\}");
    private static final Set<String> DEFINING = Set.of("CHR", "CHRS", "CHR.SETBS");

    private final List<Line.Statement> statements = new ArrayList<>();
    private final Map<String, Integer> constants = new HashMap<>();

    Glyphs(List<Document> files) {
        for (Document file : files) {
            for (Line line : PtmlEditorSupport.linesOf(file)) {
                if (line instanceof Line.Statement statement) {
                    statements.add(statement);
                    if (statement.name().equals("DEF")
                            && statement.arguments().size() == 2
                            && statement.arguments().get(0) instanceof Argument.Name(String name)
                            && statement.arguments().get(1) instanceof Argument.Numeral(int value)) {
                        constants.putIfAbsent(name, value);
                    }
                }
            }
        }
    }

    /** The glyph of an argument or an escape at the cursor, or the one that the line defines. */
    Optional<Hover> hoverAt(Document document, Line.Statement line, int offset) {
        List<SourceSection> sections = line.argumentSections();
        for (int i = 0; i < line.arguments().size(); i++) {
            Span span = Span.of(sections.get(i));
            if (span.touches(offset)) {
                if (DEFINING.contains(line.name()) || takesGlyph(line.name(), i)) {
                    return describe(span, number(line, DEFINING.contains(line.name()) ? 0 : i), line);
                }
                return document.matchAt(GLYPH_ESCAPE, offset)
                        .flatMap(escape -> describe(
                                escape,
                                Numbers.ofEscape(document.text().substring(escape.start() + 2, escape.end() - 1)),
                                line));
            }
        }
        return Optional.empty();
    }

    private static boolean takesGlyph(String command, int argument) {
        return PtmlEditorSupport.signatureOf(command)
                .filter(signature -> signature.parameter(argument).equals("glyph"))
                .isPresent();
    }

    /** Of several definitions the line at the cursor counts, and otherwise the last. */
    private Optional<Hover> describe(Span span, int glyph, Line.Statement atCursor) {
        int[] rows = new int[SIDE];
        boolean isKnown = glyph >= ' ' && glyph <= '~';
        for (int row = 0; isKnown && row < SIDE; row++) {
            rows[row] = PixelFont.row(glyph == '`' ? '©' : (char) glyph, row);
        }
        for (Line.Statement line :
                Stream.concat(statements.stream(), Stream.of(atCursor)).toList()) {
            if (glyph >= 0 && DEFINING.contains(line.name()) && number(line, 0) == glyph) {
                isKnown |= define(line, rows);
            }
        }
        Picture picture =
                new Picture(SIDE, SIDE, 0, (x, y) -> (rows[y] >> (SIDE - 1 - x) & 1) == 0 ? Picture.EMPTY : 0xffffff);
        return isKnown
                ? Optional.of(new Hover(span, "", "Glyph " + glyph + ".", Optional.of(picture)))
                : Optional.empty();
    }

    /** Returns whether the line sets any row to a value that is known. */
    private boolean define(Line.Statement line, int[] rows) {
        boolean isKnown = false;
        for (int row = 0; row < SIDE; row++) {
            int pixels = switch (line.name()) {
                case "CHR" -> number(line, 1) == row ? number(line, 2) : -1;
                case "CHRS" -> number(line, row + 1);
                default ->
                    line.arguments().size() > 1
                                    && line.arguments().get(1) instanceof Argument.Text(String bits)
                                    && bits.length() >= SIDE * SIDE
                            ? Numbers.ofValue("0b" + bits.substring(row * SIDE, (row + 1) * SIDE))
                            : -1;
            };
            if (pixels >= 0) {
                rows[row] = pixels;
                isKnown = true;
            }
        }
        return isKnown;
    }

    /** It is -1 where only the running program knows. */
    private int number(Line.Statement line, int argument) {
        if (argument >= line.arguments().size()) {
            return -1;
        }
        return switch (line.arguments().get(argument)) {
            case Argument.Numeral numeral -> numeral.value();
            case Argument.Letter letter -> letter.code();
            case Argument.Name name -> constants.getOrDefault(name.name(), -1);
            case Argument.Text _, Argument.Element _ -> -1;
        };
    }
}
