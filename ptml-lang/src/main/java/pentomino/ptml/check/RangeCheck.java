package pentomino.ptml.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.support.errors.Problem;

/** Finds the constant arguments that are out of range. A parameter's name in its signature says what its range is. */
final class RangeCheck {
    private static final int LAST_COLOUR = 255;
    private static final int LAST_GLYPH = 255;
    private static final int LAST_GLYPH_OF_ANY_PAGE = 65_535;
    private static final int NO_END = Integer.MAX_VALUE;
    private static final Set<String> COLOURS = Set.of("colour", "fg", "bg");

    /** The values that something may have. */
    record Range(String what, int lowest, int highest) {
        Optional<Problem> problemOf(int value, Supplier<SourceSection> place) {
            if (value >= lowest && value <= highest) {
                return Optional.empty();
            }
            String bounds = highest == NO_END ? "at least " + lowest : "from " + lowest + " to " + highest;
            return Optional.of(Problem.at(place.get(), value + " is out of range: " + what + " is " + bounds));
        }
    }

    static final Range COLOUR = new Range("a colour", 0, LAST_COLOUR);

    private final Definitions definitions;
    private final Set<String> growingArrays = new HashSet<>();
    private final Set<Line.Statement> beforeDrawing = new HashSet<>();
    private final Range glyph;
    private int columns;
    private int rows;
    private int layers;

    RangeCheck(Listing listing, List<Operand> operands, Definitions definitions) {
        this.definitions = definitions;
        Listing.Window window = listing.window().orElse(Listing.Window.DEFAULT);
        columns = window.columns();
        rows = window.rows();
        layers = window.layers();
        for (Operand operand : operands) {
            if (operand.command().equals("BUF.NEW")) {
                int size = definitions.numberOf(operand.argument()).orElse(NO_END);
                columns = operand.parameter().equals("columns") ? Math.max(columns, size) : columns;
                rows = operand.parameter().equals("rows") ? Math.max(rows, size) : rows;
                layers = operand.parameter().equals("layers") ? Math.max(layers, size) : layers;
            } else if ((operand.command().equals("ARR.PUSH")
                            || operand.parameter().equals("copy"))
                    && operand.argument() instanceof Argument.Name(String array)) {
                growingArrays.add(array);
            }
        }
        List<Line.Statement> lines = listing.statements();
        for (int i = 1; i < lines.size(); i++) {
            if (lines.get(i - 1).name().equals("LOCATE") && lines.get(i).name().matches("PRINT.*|PUTC?")) {
                beforeDrawing.add(lines.get(i - 1));
            }
        }
        boolean addsPages = lines.stream().anyMatch(line -> line.name().equals("CHR.NEWPG"));
        glyph = new Range("a glyph", 0, addsPages ? LAST_GLYPH_OF_ANY_PAGE : LAST_GLYPH);
    }

    static boolean isColour(Operand operand) {
        return COLOURS.contains(operand.parameter());
    }

    Range glyph() {
        return glyph;
    }

    Optional<Problem> problemOf(Operand operand) {
        if (operand.argument() instanceof Argument.Element(String array, Argument index)) {
            int length = definitions.firstLengthOf(array).orElse(0);
            OptionalInt place = definitions.numberOf(index);
            return length > 0 && place.isPresent() && !growingArrays.contains(array)
                    ? new Range("an index of " + Bytes.decode(array), 0, length - 1)
                            .problemOf(place.getAsInt(), operand::section)
                    : Optional.empty();
        }
        OptionalInt number = definitions.numberOf(operand.argument());
        if (number.isEmpty() || operand.kind() != Signature.Kind.VALUE) {
            return Optional.empty();
        }
        int value = number.getAsInt();
        Range range = rangeOf(operand);
        if (range == null) {
            return impossible(operand, value);
        }
        Optional<Problem> problem = range.problemOf(value, operand::section);
        return isColour(operand)
                ? problem.map(
                        found -> found.help("a colour is a place in the palette; PAL 2,&hFF0000 makes colour 2 red"))
                : problem;
    }

    private @Nullable Range rangeOf(Operand operand) {
        String command = operand.command();
        return switch (operand.parameter()) {
            case "colour", "fg", "bg" -> COLOUR;
            case "glyph" -> glyph;
            case "rgb" -> new Range("an RGB value", 0, 0xFFFFFF);
            case "row" -> new Range("a glyph's row", 0, 7);
            case "byte" -> command.equals("CHR") ? new Range("a row's byte", 0, 255) : null;
            case "b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7" -> new Range("a row's byte", -128, 255);
            case "level" -> new Range("a level of red, green or blue", 0, 255);
            case "volume" -> new Range("the volume", 0, 320);
            case "layer" -> new Range("a layer", 0, layers == NO_END ? NO_END : layers - 1);
            case "frame", "index", "length", "hertz", "milliseconds" ->
                new Range("the " + operand.parameter(), 0, NO_END);
            case "columns", "rows", "layers", "pages" -> new Range("the number of " + operand.parameter(), 1, NO_END);
            default -> null;
        };
    }

    private Optional<Problem> impossible(Operand operand, int value) {
        String command = operand.command();
        String parameter = operand.parameter();
        if (value == 0 && parameter.equals("y") && command.startsWith("DIV")) {
            return Optional.of(operand.problem("Division by zero"));
        } else if (value == 0 && parameter.equals("step")) {
            return Optional.of(operand.problem("Invalid FOR increment: 0"));
        } else if (parameter.equals("high")) {
            int low = definitions.numberOf(operand.line().arguments().get(1)).orElse(value);
            return low > value
                    ? Optional.of(operand.problem("Invalid random range: " + low + " is above " + value))
                    : Optional.empty();
        } else if (command.equals("LOCATE") && beforeDrawing.contains(operand.line())) {
            int size = parameter.equals("x") ? columns : rows;
            return value < size
                    ? Optional.empty()
                    : new Range(parameter.equals("x") ? "a column" : "a row", 0, size - 1)
                            .problemOf(value, operand::section)
                            .map(problem -> problem.note(
                                    "places count cells of 8 by 8 pixels; what is drawn outside is dropped"));
        }
        return Optional.empty();
    }
}
