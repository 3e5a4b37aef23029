package pentomino.cgl.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.cgl.parser.Syntax.Block;
import pentomino.cgl.parser.Syntax.Button;
import pentomino.cgl.parser.Syntax.Statement;
import pentomino.support.check.Sections;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;

/** Parses a CGL program's definitions. After a syntax error it goes on at the next line. */
public final class Parser {
    private final Scanner in;
    private final Problems problems;
    private final ValueParser values;
    private final Recovery recovery;
    private final StatementParser statements;
    private final Map<String, Syntax.ShapeRows> shapes = new LinkedHashMap<>();
    private final Map<String, Syntax.State> states = new LinkedHashMap<>();

    private Parser(Source source, Problems problems) {
        this.problems = problems;
        in = new Scanner(source);
        values = new ValueParser(in);
        recovery = new Recovery(in, problems);
        statements = new StatementParser(in, values, recovery, problems);
    }

    /** Throws the first syntax error. */
    public static Syntax.Program parse(Source source) {
        return parse(source, Problems.throwing());
    }

    public static Syntax.Program parse(Source source, Problems problems) {
        return new Parser(source, problems).program();
    }

    private Syntax.Program program() {
        in.skipLines();
        Syntax.Name initial = initialState();
        while (!in.atEnd()) {
            recovery.startDefinition();
            definition(in.start());
        }
        return new Syntax.Program(initial, shapes, states, values.variables(), in.mentions());
    }

    private Syntax.Name initialState() {
        int start = in.start();
        String line = Sections.textOf(in.lineFrom(start));
        try {
            Syntax.Name initial = in.name("~", "the name of the initial state");
            if (!in.atLineEnd()) {
                throw in.expected("the end of the line");
            }
            in.mentions().add(new Syntax.Mention("~", initial, false));
            in.skipLines();
            return initial;
        } catch (ProgramError e) {
            Problem fault = e.problem().note("the first line only names the initial state");
            if (line.endsWith("{")) {
                problems.error(fault.help("put a line such as ~main above this one"));
                in.rewind(start);
            } else {
                recovery.skipLine(fault.toError(), start, false);
            }
            return new Syntax.Name("", fault.section());
        }
    }

    private void definition(int start) {
        boolean isShape = in.at("#");
        Syntax.Name name;
        try {
            if (!isShape && !in.at("~")) {
                throw in.expected("a #shape or a ~state");
            }
            name = in.mention(isShape ? "#" : "~", isShape ? "a shape" : "a state", true);
        } catch (ProgramError e) {
            if (recovery.skipLine(e, start, false)) {
                recovery.skipBlock();
            }
            return;
        }
        boolean opens = statements.opens(start);
        if (opens && isShape) {
            shapes.put(name.text(), new Syntax.ShapeRows(shapeRows(start), in.sectionFrom(start)));
            statements.endBlockLine();
        } else if (!isShape) {
            states.put(name.text(), stateBlock(name, start));
        }
    }

    private List<String> shapeRows(int header) {
        List<String> rows = new ArrayList<>();
        if (in.at("}")) {
            problems.error(in.expected("a row of the pixels #, + and .").problem());
        }
        for (int linesEnded = 1; !recovery.endsBlock(header); linesEnded = in.skipLines()) {
            rows.addAll(Collections.nCopies(linesEnded - 1, ""));
            String row = in.take(character -> character == '#' || character == '+' || character == '.');
            if (row.isEmpty() || !(in.atLineEnd() || in.at("}"))) {
                recovery.skipRow(in.expected(
                        rows.isEmpty() && row.isEmpty()
                                ? "a row of the pixels #, + and ."
                                : "a row of the pixels #, + and . with no blanks in it, or '}'"));
            }
            rows.add(row);
        }
        return rows;
    }

    private Syntax.State stateBlock(Syntax.Name name, int start) {
        List<Statement> body = new ArrayList<>();
        Map<Button, Block> handlers = new EnumMap<>(Button.class);
        while (!recovery.endsBlock(start)) {
            if (in.at("@")) {
                handler(handlers);
            } else {
                statements.parseInto(body);
            }
        }
        Block block = new Block(body, name.section(), in.sectionFrom(start));
        statements.endBlockLine();
        return new Syntax.State(name.text(), block, handlers);
    }

    private void handler(Map<Button, Block> handlers) {
        int start = in.start();
        for (Button button : Button.values()) {
            if (in.accept("@" + button)) {
                SourceSection header = in.sectionFrom(start);
                if (statements.opens(start)) {
                    Block earlier =
                            handlers.put(button, new Block(statements.block(start), header, in.sectionFrom(start)));
                    statements.endBlockLine();
                    if (earlier != null) {
                        problems.warning(Problem.at(header, "this state has a handler for @" + button + " already")
                                .note("only the last one runs; the other is in line "
                                        + earlier.header().getStartLine()));
                    }
                }
                return;
            }
        }
        List<String> known = Keywords.namesOf(Keywords.BUTTONS);
        String written = Sections.textOf(in.tokenAt(start));
        Problem unknown = Problem.at(in.tokenAt(start), "unknown button " + written)
                .suggesting(written, known)
                .note("the buttons are " + String.join(", ", known));
        statements.skipFaulty(unknown.toError(), start, new ArrayList<>());
    }
}
