package pentomino.ptml.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;

/** Makes a {@link Listing} of lines, doing all that happens before a program runs: INCL, labels, DATA and WINDOW. */
public final class Assembler {
    static final int LARGEST_WINDOW_VALUE = 256;

    private final List<Line.Statement> statements = new ArrayList<>();
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private final List<String> data = new ArrayList<>();
    private Optional<Listing.Window> window = Optional.empty();

    private final List<Line> seen;
    private final Problems problems;

    private Assembler(List<Line> main, Problems problems) {
        this.seen = new ArrayList<>(main);
        this.problems = problems;
    }

    /** Reads the files that the lines include, and throws the first error. */
    public static Listing assemble(List<Line> main, ProgramSource program) {
        return assemble(main, new Includes(program, Problems.throwing()), Problems.throwing());
    }

    public static Listing assemble(
            List<Line> main, Function<Line.Include, List<Line>> includedLines, Problems problems) {
        Assembler assembler = new Assembler(main, problems);
        for (Line line : main) {
            if (line instanceof Line.Include include) {
                List<Line> included = assembler.read(include, includedLines);
                assembler.seen.addAll(included);
                included.forEach(assembler::add);
            } else {
                assembler.add(line);
            }
        }
        return new Listing(assembler.statements, assembler.labels, assembler.data, assembler.window);
    }

    private List<Line> read(Line.Include include, Function<Line.Include, List<Line>> includedLines) {
        try {
            return includedLines.apply(include);
        } catch (ProgramError e) {
            report(e.problem());
            return List.of();
        }
    }

    /** Only the first error tells of a later version. */
    private void report(Problem problem) {
        problems.error(problem.followedBy(LaterVersions.noteFor(seen)));
        seen.clear();
    }

    private void add(Line line) {
        if (statements.size() + labels.size() == Parser.MOST_LINES) {
            throw Parser.tooManyLines(line.section());
        }
        switch (line) {
            case Line.Label label -> define(label);
            case Line.Include nested ->
                statements.add(new Line.Statement(
                        "INCL", List.of(new Argument.Text(Bytes.encode(nested.path()))), nested.section(), false));
            case Line.Statement items
            when items.name().equals("DATA") -> items.arguments().forEach(item -> data.add(itemOf(item)));
            case Line.Statement definition when definition.name().equals("WINDOW") -> defineWindow(definition);
            case Line.Statement command -> statements.add(command);
        }
    }

    private void define(Line.Label label) {
        if (labels.putIfAbsent(label.name(), statements.size()) != null) {
            report(Problem.at(label.nameSection(), "Duplicated label: " + Bytes.decode(label.name()))
                    .help("give one of the two another name"));
        }
    }

    private void defineWindow(Line.Statement line) {
        if (line.isFaulty()) {
            return;
        }
        int[] values = line.arguments().stream().mapToInt(Assembler::numberOf).toArray();
        if (window.isPresent()) {
            report(Problem.at(line.section(), "Duplicate window definition"));
        } else if (values.length != 4) {
            report(Problem.at(line.section(), "Invalid argument count: write WINDOW columns,rows,layers,scale"));
        } else {
            for (int i = 0; i < values.length; i++) {
                if (values[i] < 1 || values[i] > LARGEST_WINDOW_VALUE) {
                    report(Problem.at(
                            line.argumentSections().get(i),
                            "Invalid window definition: each value is a literal from 1 to " + LARGEST_WINDOW_VALUE));
                    return;
                }
            }
            window = Optional.of(new Listing.Window(values[0], values[1], values[2], values[3]));
        }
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
