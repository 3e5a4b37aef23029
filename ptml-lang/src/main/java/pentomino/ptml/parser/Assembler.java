package pentomino.ptml.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pentomino.support.errors.ProgramError;

/** Makes a {@link Listing} of lines, doing all that happens before a program runs: INCL, labels, DATA and WINDOW. */
public final class Assembler {
    static final int LARGEST_WINDOW_VALUE = 256;

    private final List<Line.Statement> statements = new ArrayList<>();
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private final List<String> data = new ArrayList<>();
    private Optional<Listing.Window> window = Optional.empty();

    private Assembler() {}

    public static Listing assemble(List<Line> main, Function<Line.Include, List<Line>> includedLines) {
        Assembler assembler = new Assembler();
        List<Line> seen = new ArrayList<>(main);
        try {
            for (Line line : main) {
                if (line instanceof Line.Include include) {
                    List<Line> included = includedLines.apply(include);
                    seen.addAll(included);
                    included.forEach(assembler::add);
                } else {
                    assembler.add(line);
                }
            }
        } catch (ProgramError e) {
            throw ProgramError.syntax(e.section().orElseThrow(() -> e), e.message() + LaterVersions.noteFor(seen));
        }
        return new Listing(assembler.statements, assembler.labels, assembler.data, assembler.window);
    }

    private void add(Line line) {
        if (statements.size() + labels.size() == Parser.MOST_LINES) {
            throw Parser.tooManyLines(line.section());
        }
        switch (line) {
            case Line.Label label -> define(label);
            case Line.Include nested ->
                statements.add(new Line.Statement(
                        "INCL", List.of(new Argument.Text(Bytes.encode(nested.path()))), nested.section()));
            case Line.Statement items
            when items.name().equals("DATA") -> items.arguments().forEach(item -> data.add(itemOf(item)));
            case Line.Statement definition when definition.name().equals("WINDOW") -> defineWindow(definition);
            case Line.Statement command -> statements.add(command);
        }
    }

    private void define(Line.Label label) {
        if (labels.putIfAbsent(label.name(), statements.size()) != null) {
            throw ProgramError.syntax(label.section(), "Duplicated label: " + Bytes.decode(label.name()));
        }
    }

    private void defineWindow(Line.Statement line) {
        if (window.isPresent()) {
            throw ProgramError.syntax(line.section(), "Duplicate window definition");
        }
        if (line.arguments().size() != 4) {
            throw ProgramError.syntax(line.section(), "Invalid argument count: write WINDOW columns,rows,layers,scale");
        }
        int[] values = line.arguments().stream().mapToInt(Assembler::numberOf).toArray();
        if (Arrays.stream(values).anyMatch(value -> value < 1 || value > LARGEST_WINDOW_VALUE)) {
            throw ProgramError.syntax(
                    line.section(),
                    "Invalid window definition: each value is a literal from 1 to " + LARGEST_WINDOW_VALUE);
        }
        window = Optional.of(new Listing.Window(values[0], values[1], values[2], values[3]));
    }

    private static String itemOf(Argument item) {
        return switch (item) {
            case Argument.Numeral numeral -> Integer.toString(numeral.value());
            case Argument.Text text -> text.text();
            case Argument.Letter letter -> String.valueOf(letter.code());
            case Argument.Name _, Argument.Element _ -> "";
        };
    }

    private static int numberOf(Argument literal) {
        return literal instanceof Argument.Letter letter ? letter.code() : Numbers.ofLiteral(itemOf(literal));
    }
}
