package pentomino.tetromino.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.HashSet;
import java.util.Set;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;

/** Tells what each token of a structure is. */
final class Lexer {
    enum Kind {
        INT,
        RANGE,
        WORD,
        END
    }

    final TokenCursor cursor;
    private final Set<Integer> faultyLines;
    private Kind kind = Kind.END;
    private int previousStart;
    private int previousEnd;
    private int low;
    private int high;

    /** It passes over the lines that {@link #checkTokens} found faulty. */
    Lexer(Source source, Set<Integer> faultyLines) {
        this.cursor = new TokenCursor(source, '#');
        this.faultyLines = faultyLines;
    }

    /** Reports the first bad token of each line, and returns the numbers of those lines. */
    static Set<Integer> checkTokens(Source source, Problems problems) {
        Lexer tokens = new Lexer(source, new HashSet<>());
        do {
            try {
                tokens.advance();
            } catch (ProgramError e) {
                problems.error(e.problem());
                tokens.faultyLines.add(tokens.cursor.at().getStartLine());
            }
        } while (tokens.kind != Kind.END);
        return tokens.faultyLines;
    }

    Kind kind() {
        return kind;
    }

    boolean atNumbers() {
        return kind == Kind.INT || kind == Kind.RANGE;
    }

    /** The value of an integer, or the lower end of a range. */
    int low() {
        return low;
    }

    int high() {
        return high;
    }

    /** From an offset to the end of the token before this one. */
    SourceSection since(int offset) {
        return cursor.section(offset, previousEnd);
    }

    /** An error at this token, or at the last one if the file has ended. */
    ProgramError error(String message) {
        return ProgramError.syntax(kind == Kind.END ? since(previousStart) : cursor.at(), message);
    }

    void advance() {
        previousStart = cursor.start();
        previousEnd = cursor.end();
        do {
            cursor.advance();
        } while (!faultyLines.isEmpty()
                && !cursor.atEnd()
                && faultyLines.contains(cursor.at().getStartLine()));
        kind = cursor.atEnd() ? Kind.END : Kind.WORD;
        if (kind == Kind.WORD && !cursor.atName()) {
            readNumbers(cursor.text());
        }
    }

    private void readNumbers(String token) {
        int dots = token.indexOf("..");
        Long first = TokenCursor.integer(dots < 0 ? token : token.substring(0, dots), 10);
        Long second = dots < 0 ? first : TokenCursor.integer(token.substring(dots + 2), 10);
        if (first == null || second == null) {
            throw error(cursor.describe() + " is no word, integer or range" + likelyCause());
        }
        if (first != first.intValue() || second != second.intValue()) {
            throw error(cursor.describe() + " does not fit 32 bits");
        }
        kind = dots < 0 ? Kind.INT : Kind.RANGE;
        low = (int) Math.min(first, second);
        high = (int) Math.max(first, second);
    }

    private String likelyCause() {
        String token = cursor.text();
        if (token.startsWith("..") || token.endsWith("..")) {
            return "\nnote: a range has no spaces, as in 2..5";
        } else if (token.endsWith(".t")) {
            return "\nnote: a structure is named without its folder and its .t";
        } else if (token.chars().anyMatch(character -> "(){}=:".indexOf(character) >= 0)) {
            return "\nnote: this looks like TypeScript or JavaScript, but a .t file holds TetrominoScript";
        }
        return token.contains(",") ? "\nnote: only white space separates numbers" : "";
    }
}
