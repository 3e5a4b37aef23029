package pentomino.tetromino.parser.assembly;

import com.oracle.truffle.api.source.Source;
import java.util.Objects;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.tetromino.parser.TokenCursor;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Literal;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Name;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Reference;

/** Tells what each token is. Of a line's bad tokens it reports the first. */
public final class AssemblyLexer {
    /** A token is the first of these that fits. */
    public enum Kind {
        END,
        NUMBER,
        DEFINE,
        SEGMENT,
        MNEMONIC,
        LABEL,
        REFERENCE,
        BAD
    }

    final TokenCursor cursor;
    private final Problems problems;
    private Kind kind = Kind.END;
    private boolean lineHasBadToken;

    AssemblyLexer(Source source, Problems problems) {
        this.problems = problems;
        cursor = new TokenCursor(source, ';');
        advance();
    }

    public static Kind kindOf(String token) {
        if (token.isEmpty()) {
            return Kind.END;
        } else if ((token.length() == 2 || token.length() == 4) && TokenCursor.integer(token, 16) != null) {
            return Kind.NUMBER;
        } else if (token.equalsIgnoreCase("define")) {
            return Kind.DEFINE;
        } else if (token.equalsIgnoreCase("segment")) {
            return Kind.SEGMENT;
        } else if (Mnemonic.named(token) != null) {
            return Kind.MNEMONIC;
        } else if (token.endsWith(":")) {
            return TokenCursor.isName(token.substring(0, token.length() - 1)) ? Kind.LABEL : Kind.BAD;
        }
        int sign = endOfName(token);
        Long offset = sign == token.length() ? Long.valueOf(0) : TokenCursor.integer(token.substring(sign), 10);
        boolean fits = offset != null && Math.abs(offset) <= Integer.MAX_VALUE;
        return fits && TokenCursor.isName(token.substring(0, sign)) ? Kind.REFERENCE : Kind.BAD;
    }

    Kind kind() {
        return kind;
    }

    Literal literal() {
        String text = cursor.text();
        return new Literal(
                Objects.requireNonNull(TokenCursor.integer(text, 16)).intValue(), text.length() / 2, cursor.at());
    }

    /** Of a label or a reference. */
    Name name() {
        String text = cursor.text();
        int length = kind == Kind.LABEL ? text.length() - 1 : endOfName(text);
        int start = cursor.start();
        return new Name(text.substring(0, length), cursor.section(start, start + length));
    }

    Reference reference() {
        Name name = name();
        Long offset = TokenCursor.integer(cursor.text().substring(name.text().length()), 10);
        return new Reference(name, offset == null ? 0 : offset.intValue());
    }

    void advance() {
        cursor.advance();
        lineHasBadToken &= !cursor.startsLine();
        kind = kindOf(cursor.text());
        if (kind == Kind.BAD && !lineHasBadToken) {
            lineHasBadToken = true;
            problems.error(faultOf(cursor.text()));
        }
    }

    private static int endOfName(String token) {
        int end = 0;
        while (end < token.length() && token.charAt(end) != '+' && token.charAt(end) != '-') {
            end++;
        }
        return end;
    }

    private Problem faultOf(String token) {
        if (token.equals(":")) {
            return Problem.at(cursor.at(), "expected label name before the colon, with no space between");
        } else if (token.endsWith(":")) {
            return Problem.at(cursor.at(), "invalid label name: " + cursor.excerpt())
                    .note("a name has letters, digits and _, and no digit first");
        }
        Problem problem = cursor.unexpected(likelyCause(token));
        return kindOf("0" + token) == Kind.NUMBER ? problem.fix("0" + token) : problem;
    }

    private static String likelyCause(String token) {
        if (Character.isDigit(token.charAt(0)) || token.startsWith("#")) {
            return "\nnote: a number is exactly two or four hexadecimal digits, as in 07 or 01FF";
        } else if (token.contains(":")) {
            return "\nnote: white space must follow a label's colon";
        } else if (token.contains(",")) {
            return "\nnote: only white space separates tokens";
        }
        return endOfName(token) < token.length()
                ? "\nnote: an offset is decimal and has no spaces, as in table+10"
                : "";
    }
}
