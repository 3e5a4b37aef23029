package pentomino.tetromino.parser.memorycode;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.parser.TokenCursor;

/** Reads pairs of a name and an address. Line ends mean nothing to it, except that after a fault it goes on at the next line. */
public final class MemoryParser {
    private final TokenCursor tokens;
    private final List<MemorySyntax.Use> uses = new ArrayList<>();
    private final Problems problems;
    /** These wait, since a bad token anywhere is reported first. */
    private final List<Problem> badGrammar = new ArrayList<>();

    private boolean atName;
    private @Nullable Integer address;
    private boolean lineHasBadToken;

    private MemoryParser(Source source, Problems problems) {
        this.problems = problems;
        tokens = new TokenCursor(source, ';');
    }

    public static MemorySyntax parse(Source source, Problems problems) {
        MemoryParser parser = new MemoryParser(source, problems);
        parser.advance();
        for (int count = 0; !parser.tokens.atEnd(); count++) {
            if (count == Parser.MOST_STATEMENTS) {
                parser.badGrammar.add(Problem.at(
                        parser.tokens.at(), "the file has more than " + Parser.MOST_STATEMENTS + " statements"));
                break;
            }
            parser.use();
        }
        parser.badGrammar.forEach(problems::error);
        return new MemorySyntax(source, List.copyOf(parser.uses));
    }

    private void use() {
        if (!atName) {
            fault("component name expected, but found " + tokens.describe()
                    + "\nnote: a program or a function takes one address, as in INC 3");
            advance();
            skipRestOfLine();
            return;
        }
        String name = tokens.text();
        String excerpt = tokens.excerpt();
        int start = tokens.start();
        advance();
        if (address == null) {
            fault("component index expected: " + excerpt + " needs an address, but found " + tokens.describe());
            skipRestOfLine();
            return;
        }
        uses.add(new MemorySyntax.Use(name, address, tokens.section(start, tokens.end())));
        advance();
    }

    /** A bad token has its own message. */
    private void fault(String message) {
        if (atName || address != null || tokens.atEnd()) {
            badGrammar.add(Problem.at(tokens.at(), message));
        }
    }

    private void skipRestOfLine() {
        while (!tokens.atEnd() && !tokens.startsLine()) {
            advance();
        }
    }

    private void advance() {
        tokens.advance();
        lineHasBadToken &= !tokens.startsLine();
        String text = tokens.text();
        atName = tokens.atName();
        Long number = TokenCursor.integer(text, 10);
        address = number != null && number == number.intValue() ? Integer.valueOf(number.intValue()) : null;
        if (!atName && address == null && !tokens.atEnd() && !lineHasBadToken) {
            lineHasBadToken = true;
            String cause = number == null ? likelyCause(text) : "\nnote: an address must fit 32 bits";
            problems.error(tokens.unexpected(cause));
        }
    }

    private static String likelyCause(String token) {
        if (token.endsWith(".mc") || token.endsWith(".t")) {
            return "\nnote: a program or a function is named without its folder and its extension";
        } else if (token.contains(",")) {
            return "\nnote: a name takes one address, and only white space comes between them";
        }
        return Character.isDigit(token.charAt(0)) ? "\nnote: an address is a decimal number" : "";
    }
}
