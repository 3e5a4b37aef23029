package pentomino.cgl.parser;

import com.oracle.truffle.api.source.SourceSection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import pentomino.cgl.parser.Syntax.Statement;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;

/** Parses statements and their blocks. A faulty line is left out of the tree, but the block that it opens is kept. */
final class StatementParser {
    static final int DEEPEST_BLOCK = 500;

    /** It stands for a condition that could not be read. */
    private static final Syntax.Expression UNREAD = new Syntax.Literal(BigInteger.ZERO);

    private final Scanner in;
    private final ValueParser values;
    private final Recovery recovery;
    private final Problems problems;
    private int depth;

    StatementParser(Scanner in, ValueParser values, Recovery recovery, Problems problems) {
        this.in = in;
        this.values = values;
        this.recovery = recovery;
        this.problems = problems;
    }

    /** Reads one statement with the end of its last line. */
    void parseInto(List<Statement> statements) {
        int start = in.start();
        if (in.accept("while")) {
            statements.add(new Syntax.While(branch(start, true)));
        } else if (in.accept("if")) {
            statements.add(conditional(start));
        } else {
            try {
                statements.add(simpleStatement(start));
                in.expectLineEnd();
            } catch (ProgramError e) {
                skipFaulty(e, start, statements);
            }
        }
    }

    void skipFaulty(ProgramError fault, int start, List<Statement> statements) {
        if (recovery.skipLine(fault, start, false)) {
            statements.addAll(block(start));
            endFaultyBlock();
        }
    }

    /** The header's fault may have been in an if, so an else may follow. */
    private void endFaultyBlock() {
        int afterBlock = in.start();
        in.skipLines();
        if (in.at("else")) {
            elseBranches(new ArrayList<>());
        } else {
            in.rewind(afterBlock);
            endBlockLine();
        }
    }

    /** Reads the end of a header, and returns whether a block follows. */
    boolean opens(int header) {
        try {
            in.expect("{");
            in.expectLineEnd();
            return true;
        } catch (ProgramError e) {
            return recovery.skipLine(e, header, true);
        }
    }

    /** Reads up to and with the closing brace. */
    List<Statement> block(int header) {
        if (++depth > DEEPEST_BLOCK) {
            throw ProgramError.syntax(
                    in.lineFrom(header), "blocks are nested too deeply: the limit is " + DEEPEST_BLOCK + " levels");
        }
        List<Statement> statements = new ArrayList<>();
        while (!recovery.endsBlock(header)) {
            parseInto(statements);
        }
        depth--;
        return statements;
    }

    /** Reads what is left of a closing brace's line. */
    void endBlockLine() {
        if (!recovery.isUnclosed() && !in.atLineEnd()) {
            int start = in.start();
            if (recovery.skipLine(in.expected("the end of the line"), start, false)) {
                block(start);
            }
        }
        in.skipLines();
    }

    private Statement simpleStatement(int start) {
        if (in.at("$")) {
            String variable = values.variable(true);
            in.expect("=");
            return new Syntax.Assign(variable, values.value(), in.sectionFrom(start));
        } else if (in.accept("clear")) {
            return new Syntax.Clear(in.sectionFrom(start));
        } else if (in.accept("goto")) {
            return new Syntax.Goto(in.mention("~", "a state", false), in.sectionFrom(start));
        } else if (in.accept("display")) {
            return display(start);
        } else if (in.at("@")) {
            throw in.errorAt(start, "a handler can stand only directly in a state");
        } else if (in.at("else")) {
            throw in.errorAt(start, "this else follows no if");
        }
        throw in.expected("a statement or '}'")
                .problem()
                .suggesting(in.peekWord(), Keywords.namesOf(Keywords.STATEMENTS))
                .toError();
    }

    private Statement display(int start) {
        Syntax.Name shape = in.mention("#", "a shape", false);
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
        return new Syntax.If(branches, elseBranches(branches));
    }

    /** Adds each else if to the branches, and returns the block of the last else. */
    private List<Statement> elseBranches(List<Syntax.Branch> branches) {
        for (int header = in.start(); in.accept("else"); header = in.start()) {
            int next = in.start();
            if (!in.accept("if")) {
                return opens(header) ? blockOfBranch(header, false) : List.of();
            }
            branches.add(branch(next, false));
        }
        return List.of();
    }

    private Syntax.Branch branch(int start, boolean isLoop) {
        boolean negated = in.accept("not");
        Syntax.Expression condition;
        try {
            condition = values.value();
        } catch (ProgramError e) {
            SourceSection line = in.lineFrom(start);
            return new Syntax.Branch(
                    negated,
                    UNREAD,
                    line,
                    recovery.skipLine(e, start, true) ? blockOfBranch(start, isLoop) : List.of());
        }
        SourceSection header = in.sectionFrom(start);
        return new Syntax.Branch(negated, condition, header, opens(start) ? blockOfBranch(start, isLoop) : List.of());
    }

    private List<Statement> blockOfBranch(int header, boolean isLoop) {
        if (!isLoop && in.at("}")) {
            problems.error(Problem.at(in.tokenAt(in.start()), "the block of an if or else cannot be empty"));
        }
        List<Statement> statements = block(header);
        if (!in.at("else")) {
            endBlockLine();
        }
        return statements;
    }
}
