package pentomino.tetromino.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceText;

/** A cursor over a file's tokens. */
final class Lexer {
    enum Kind {
        INT,
        RANGE,
        WORD,
        END
    }

    private static final int LONGEST_QUOTE = 40;
    private static final long NO_NUMBER = Long.MIN_VALUE;
    private static final long TOO_LARGE = 1L << 40;

    private final Source source;
    private final String text;
    private Kind kind = Kind.END;
    private int start;
    private int end;
    private int previousStart;
    private int previousEnd;
    private int low;
    private int high;

    Lexer(Source source) {
        this.source = source;
        this.text = source.getCharacters().toString();
        end = SourceText.startOf(text);
        advance();
    }

    Kind kind() {
        return kind;
    }

    boolean atNumbers() {
        return kind == Kind.INT || kind == Kind.RANGE;
    }

    int start() {
        return start;
    }

    String text() {
        return text.substring(start, end);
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
        return source.createSection(offset, previousEnd - offset);
    }

    /** An error at this token, or at the last one if the file has ended. */
    ProgramError error(String message) {
        return ProgramError.syntax(
                kind == Kind.END ? since(previousStart) : source.createSection(start, end - start), message);
    }

    String describe() {
        if (kind == Kind.END) {
            return "the end of the file";
        }
        return "'" + (end - start > LONGEST_QUOTE ? text.substring(start, start + LONGEST_QUOTE) + "…" : text()) + "'";
    }

    void advance() {
        previousStart = start;
        previousEnd = end;
        start = skipBlanksAndComments(end);
        end = start;
        while (end < text.length() && !isBlank(text.charAt(end)) && text.charAt(end) != '#') {
            end++;
        }
        kind = start == end ? Kind.END : Kind.WORD;
        if (kind == Kind.WORD && !isWord()) {
            readNumbers();
        }
    }

    private int skipBlanksAndComments(int from) {
        boolean inComment = false;
        for (int i = from; i < text.length(); i++) {
            char next = text.charAt(i);
            inComment = next == '#' || (inComment && next != '\n' && next != '\r');
            if (!inComment && !isBlank(next)) {
                return i;
            }
        }
        return text.length();
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character) || SourceText.isNoBreakSpace(character);
    }

    private boolean isWord() {
        for (int i = start; i < end; ) {
            int letter = text.codePointAt(i);
            boolean allowed = i == start
                    ? Character.isJavaIdentifierStart(letter)
                    : Character.isJavaIdentifierPart(letter) && !Character.isIdentifierIgnorable(letter);
            if (!allowed) {
                return false;
            }
            i += Character.charCount(letter);
        }
        return true;
    }

    private void readNumbers() {
        int dots = text.indexOf("..", start, end);
        long first = number(start, dots < 0 ? end : dots);
        long second = dots < 0 ? first : number(dots + 2, end);
        if (first == NO_NUMBER || second == NO_NUMBER) {
            throw error(describe() + " is no word, integer or range" + likelyCause());
        }
        if (first != (int) first || second != (int) second) {
            throw error(describe() + " does not fit 32 bits");
        }
        kind = dots < 0 ? Kind.INT : Kind.RANGE;
        low = (int) Math.min(first, second);
        high = (int) Math.max(first, second);
    }

    private long number(int from, int to) {
        boolean negative = from < to && text.charAt(from) == '-';
        int digits = negative || (from < to && text.charAt(from) == '+') ? from + 1 : from;
        long value = 0;
        for (int i = digits; i < to; i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9') {
                return NO_NUMBER;
            }
            value = Math.min(10 * value + (digit - '0'), TOO_LARGE);
        }
        if (digits == to) {
            return NO_NUMBER;
        }
        return negative ? -value : value;
    }

    private String likelyCause() {
        String token = text();
        if (token.startsWith("//") || token.startsWith("/*") || token.startsWith(";")) {
            return "\nnote: a comment starts with #";
        } else if (token.startsWith("..") || token.endsWith("..")) {
            return "\nnote: a range has no spaces, as in 2..5";
        } else if (token.endsWith(".t")) {
            return "\nnote: a structure is named without its folder and its .t";
        } else if (token.chars().anyMatch(character -> "(){}=:".indexOf(character) >= 0)) {
            return "\nnote: this looks like TypeScript or JavaScript, but a .t file holds TetrominoScript";
        }
        return token.contains(",") ? "\nnote: only white space separates numbers" : "";
    }
}
