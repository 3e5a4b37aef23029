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
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;

/** Parses a CGL program. The first fault ends it, with a {@link ProgramError}. */
public final class Parser {
    static final int DEEPEST_BLOCK = 500;

    private final Scanner in;
    private final ValueParser values;
    private int depth;

    private Parser(Source source) {
        in = new Scanner(source);
        values = new ValueParser(in);
    }

    public static Syntax.Program parse(Source source) {
        return new Parser(source).program();
    }

    private Syntax.Program program() {
        in.skipLines();
        Syntax.Name initial = in.name("~", "the name of the initial state");
        if (!in.atLineEnd()) {
            throw in.expected("the end of the line", "\nnote: the first line only names the initial state");
        }
        in.skipLines();
        Map<String, Syntax.ShapeRows> shapes = new LinkedHashMap<>();
        Map<String, Syntax.State> states = new LinkedHashMap<>();
        while (!in.atEnd()) {
            if (in.at("#")) {
                shapes.put(in.name("#", "a shape").text(), shapeRows());
            } else if (in.at("~")) {
                Syntax.State state = state();
                states.put(state.name(), state);
            } else {
                throw in.expected("a #shape or a ~state");
            }
            in.expectLineEnd();
        }
        return new Syntax.Program(initial, shapes, states, values.variables());
    }

    private Syntax.ShapeRows shapeRows() {
        open();
        List<String> rows = new ArrayList<>();
        for (int linesEnded = 1; rows.isEmpty() || !in.accept("}"); linesEnded = in.skipLines()) {
            if (in.atEnd()) {
                throw in.expected("a row of pixels or '}'");
            }
            rows.addAll(Collections.nCopies(linesEnded - 1, ""));
            in.start();
            String row = in.take(character -> character == '#' || character == '+' || character == '.');
            if (row.isEmpty() || !(in.atLineEnd() || in.at("}"))) {
                throw in.expected(
                        rows.isEmpty() && row.isEmpty()
                                ? "a row of the pixels #, + and ."
                                : "a row of the pixels #, + and . with no blanks in it, or '}'");
            }
            rows.add(row);
        }
        return new Syntax.ShapeRows(rows);
    }

    private Syntax.State state() {
        int start = in.start();
        Syntax.Name name = in.name("~", "a state");
        open();
        List<Statement> body = new ArrayList<>();
        Map<Button, Block> handlers = new EnumMap<>(Button.class);
        while (!in.accept("}")) {
            if (in.at("@")) {
                int handlerStart = in.start();
                Button button = button();
                SourceSection header = in.sectionFrom(handlerStart);
                handlers.put(button, new Block(block(true), header, in.sectionFrom(handlerStart)));
            } else {
                body.add(statement());
            }
            in.expectLineEnd();
        }
        return new Syntax.State(name.text(), new Block(body, name.section(), in.sectionFrom(start)), handlers);
    }

    private Button button() {
        for (Button button : Button.values()) {
            if (in.accept("@" + button)) {
                return button;
            }
        }
        List<String> known = Keywords.namesOf(Keywords.BUTTONS);
        int start = in.start();
        in.expect("@");
        String written = "@" + in.peekWord();
        throw in.errorAt(
                start,
                "unknown button " + written + NearMiss.suggestion(written, known) + "\nnote: the buttons are "
                        + String.join(", ", known));
    }

    private List<Statement> block(boolean mayBeEmpty) {
        if (++depth > DEEPEST_BLOCK) {
            throw in.errorAt(in.start(), "blocks are nested too deeply: the limit is " + DEEPEST_BLOCK + " levels");
        }
        open();
        if (!mayBeEmpty && in.at("}")) {
            throw in.errorAt(in.start(), "the block of an if or else cannot be empty");
        }
        List<Statement> statements = new ArrayList<>();
        while (!in.accept("}")) {
            statements.add(statement());
            in.expectLineEnd();
        }
        depth--;
        return statements;
    }

    private void open() {
        in.expect("{");
        in.expectLineEnd();
    }

    private Statement statement() {
        int start = in.start();
        if (in.at("$")) {
            String variable = values.variable();
            in.expect("=");
            return new Syntax.Assign(variable, values.value(), in.sectionFrom(start));
        } else if (in.accept("clear")) {
            return new Syntax.Clear(in.sectionFrom(start));
        } else if (in.accept("goto")) {
            return new Syntax.Goto(in.name("~", "a state"), in.sectionFrom(start));
        } else if (in.accept("display")) {
            return display(start);
        } else if (in.accept("while")) {
            return new Syntax.While(branch(start, true));
        } else if (in.accept("if")) {
            return conditional(start);
        }
        throw notAStatement();
    }

    private ProgramError notAStatement() {
        if (in.at("@")) {
            return in.errorAt(in.start(), "a handler can stand only directly in a state");
        }
        if (in.at("else")) {
            return in.errorAt(in.start(), "this else follows no if");
        }
        return in.expected(
                "a statement or '}'", NearMiss.suggestion(in.peekWord(), Keywords.namesOf(Keywords.STATEMENTS)));
    }

    private Statement display(int start) {
        Syntax.Name shape = in.name("#", "a shape");
        in.expect("@");
        in.expect("(");
        Syntax.Expression x = values.value();
        in.expect(",");
        Syntax.Expression y = values.value();
        in.expect(")");
        return new Syntax.Display(shape, x, y, in.sectionFrom(start));
    }

    private Statement conditional(int start) {
        List<Syntax.Branch> branches = new ArrayList<>(List.of(branch(start, false)));
        while (acceptElse()) {
            int next = in.start();
            if (!in.accept("if")) {
                return new Syntax.If(branches, block(false));
            }
            branches.add(branch(next, false));
        }
        return new Syntax.If(branches, List.of());
    }

    private boolean acceptElse() {
        int afterBlock = in.start();
        in.skipLines();
        if (in.accept("else")) {
            return true;
        }
        in.rewind(afterBlock);
        return false;
    }

    private Syntax.Branch branch(int start, boolean mayBeEmpty) {
        boolean negated = in.accept("not");
        Syntax.Expression condition = values.value();
        return new Syntax.Branch(negated, condition, in.sectionFrom(start), block(mayBeEmpty));
    }
}
