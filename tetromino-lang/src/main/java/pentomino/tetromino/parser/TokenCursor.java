package pentomino.tetromino.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Problem;
import pentomino.support.text.SourceText;

/** Walks over the tokens of any of the three source forms. White space parts them, and a comment may start even inside one. */
public final class TokenCursor {
    private static final int LONGEST_QUOTE = 40;

    private final Source source;
    private final String text;
    private final char commentMark;
    private int start;
    private int end;
    private boolean startsLine;

    /** Stands before the first token. */
    public TokenCursor(Source source, char commentMark) {
        this.source = source;
        this.text = source.getCharacters().toString();
        this.commentMark = commentMark;
        this.end = SourceText.startOf(text);
    }

    /** Whether the text is a Java identifier. */
    public static boolean isName(String text) {
        return isName(text, 0, text.length());
    }

    private static boolean isName(String text, int start, int end) {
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
        return start < end;
    }

    /** The value of ASCII digits with an optional sign, or null for anything else. Far beyond 32 bits it is only near. */
    public static @Nullable Long integer(String text, int radix) {
        int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        long value = 0;
        for (int i = first; i < text.length(); i++) {
            int digit = text.charAt(i) > 'z' ? -1 : Character.digit(text.charAt(i), radix);
            if (digit < 0) {
                return null;
            }
            value = Math.min(radix * value + digit, 1L << 40);
        }
        if (first == text.length()) {
            return null;
        }
        return text.startsWith("-") ? -value : value;
    }

    public boolean atEnd() {
        return start == end;
    }

    public boolean atName() {
        return isName(text, start, end);
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Whether a line has ended since the token before. */
    public boolean startsLine() {
        return startsLine;
    }

    public String text() {
        return text.substring(start, end);
    }

    /** At the end of the file it is empty. */
    public SourceSection at() {
        return section(start, end);
    }

    public SourceSection section(int from, int to) {
        return source.createSection(from, to - from);
    }

    /** The token for a message, cut if it is long. */
    public String excerpt() {
        return end - start > LONGEST_QUOTE ? text.substring(start, start + LONGEST_QUOTE) + "…" : text();
    }

    public String describe() {
        return atEnd() ? "the end of the file" : "'" + excerpt() + "'";
    }

    /** The fault of a token that is nothing in its language. The cause is added unless this is another language's comment. */
    public Problem unexpected(String cause) {
        Problem problem = Problem.at(at(), "unexpected token: " + excerpt());
        int mark = text.startsWith("//", start) ? 2 : text.startsWith("#", start) ? 1 : 0;
        boolean isImmediate = mark == 1 && end > start + 1 && !Character.isLetter(text.charAt(start + 1));
        return mark == 0 || isImmediate
                ? problem.followedBy(cause)
                : problem.note("a comment starts with " + commentMark)
                        .fix(section(start, start + mark), String.valueOf(commentMark));
    }

    public void advance() {
        startsLine = false;
        boolean inComment = false;
        for (start = end; start < text.length(); start++) {
            char next = text.charAt(start);
            boolean endsLine = next == '\n' || next == '\r';
            startsLine |= endsLine;
            inComment = next == commentMark || (inComment && !endsLine);
            if (!inComment && !isBlank(next)) {
                break;
            }
        }
        end = start;
        while (end < text.length() && !isBlank(text.charAt(end)) && text.charAt(end) != commentMark) {
            end++;
        }
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character) || SourceText.isNoBreakSpace(character);
    }
}
