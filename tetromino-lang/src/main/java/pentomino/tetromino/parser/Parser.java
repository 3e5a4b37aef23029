package pentomino.tetromino.parser;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.tetromino.parser.Lexer.Kind;
import pentomino.tetromino.parser.Syntax.Statement;
import pentomino.tetromino.parser.Syntax.Terminal;

/** Reads one file. Line ends mean nothing to it: a statement takes all the numbers that follow its words. */
public final class Parser {
    /** In one file, and in all the files of a program together. */
    public static final int MOST_STATEMENTS = 2_000_000;

    private final Lexer tokens;
    private final TokenCursor cursor;
    private final List<Statement> statements = new ArrayList<>();
    private final List<Terminal> inputs = new ArrayList<>();
    private final List<Terminal> outputs = new ArrayList<>();
    private int[] numbers = new int[8];

    private Parser(Lexer tokens) {
        this.tokens = tokens;
        this.cursor = tokens.cursor;
        tokens.advance();
    }

    /** Throws the first syntax error. */
    public static Syntax parse(Source source) {
        return parse(source, Problems.throwing());
    }

    /** A bad token anywhere is reported before any fault of grammar. After either, the parser goes on at the next line. */
    public static Syntax parse(Source source, Problems problems) {
        Parser parser = new Parser(new Lexer(source, Lexer.checkTokens(source, problems)));
        for (int count = 0; parser.tokens.kind() != Kind.END; count++) {
            if (count == MOST_STATEMENTS) {
                throw parser.tokens.error("the file has more than " + MOST_STATEMENTS + " statements");
            }
            parser.statementOrSkip(problems);
        }
        return new Syntax(source, List.copyOf(parser.statements), ordered(parser.inputs), ordered(parser.outputs));
    }

    /** What to add to an error about a use of this name, if it was probably meant to be a directive. */
    public static String caseNote(String name) {
        return name.equalsIgnoreCase("in") || name.equalsIgnoreCase("out")
                ? "\nnote: in and out are written in lower case"
                : "";
    }

    private void statementOrSkip(Problems problems) {
        int start = cursor.start();
        try {
            statement();
        } catch (ProgramError e) {
            problems.error(e.problem());
            while (tokens.kind() != Kind.END && (cursor.start() == start || !cursor.startsLine())) {
                tokens.advance();
            }
        }
    }

    private static List<Terminal> ordered(List<Terminal> terminals) {
        terminals.sort(Comparator.comparingLong(Terminal::leftmostColumn));
        return List.copyOf(terminals);
    }

    private void statement() {
        if (tokens.kind() != Kind.WORD) {
            throw tokens.error("expected a piece, a structure, in or out, but found " + cursor.describe()
                    + (tokens.kind() == Kind.RANGE ? "\nnote: only in and out take ranges" : ""));
        }
        int start = cursor.start();
        String word = cursor.text();
        tokens.advance();
        Piece piece = Piece.named(word);
        if (word.equals("in")) {
            inputs.add(terminal(start));
        } else if (word.equals("out")) {
            outputs.add(terminal(start));
        } else {
            statements.add(piece == null ? use(word, start) : drop(piece, start));
        }
    }

    private Statement drop(Piece piece, int start) {
        int[] path = integers();
        if (path.length == 0) {
            throw ProgramError.syntax(
                    tokens.since(start),
                    "the piece " + piece.mnemonic() + " needs a column, but found " + cursor.describe());
        }
        return new Syntax.DropStatement(new Drop(piece, path), tokens.since(start));
    }

    private Statement use(String name, int start) {
        if (tokens.kind() == Kind.WORD) {
            tokens.advance(); // a label, which has no effect
        }
        int[] offsets = integers();
        if (offsets.length != 2) {
            throw ProgramError.syntax(
                    tokens.since(start),
                    name + " is no piece, and a structure takes two numbers, a column and a row, not " + offsets.length
                            + caseNote(name));
        }
        return new Syntax.Use(name, offsets[0], offsets[1], tokens.since(start));
    }

    private int[] integers() {
        int count = 0;
        for (; tokens.kind() == Kind.INT; tokens.advance()) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = tokens.low();
        }
        return Arrays.copyOf(numbers, count);
    }

    private Terminal terminal(int start) {
        if (tokens.kind() != Kind.WORD) {
            throw tokens.error("expected the node's name, but found " + cursor.describe());
        }
        String name = cursor.text();
        tokens.advance();
        List<Box> boxes = new ArrayList<>();
        while (tokens.atNumbers()) {
            int left = tokens.low();
            int right = tokens.high();
            tokens.advance();
            if (!tokens.atNumbers()) {
                throw tokens.error("expected a row after the column, but found " + cursor.describe());
            }
            boxes.add(new Box(left, right, tokens.low(), tokens.high()));
            tokens.advance();
        }
        return new Terminal(name, List.copyOf(boxes), tokens.since(start));
    }
}
