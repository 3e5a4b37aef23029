package pentomino.cgl.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.function.IntPredicate;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceText;

/**
 * A cursor over the source. There are no tokens, since what a character means depends on where the parser is: {@code ~}
 * is a sigil or an operator, and {@code #} a sigil or a pixel.
 */
final class Scanner {
    private static final int LONGEST_QUOTE = 30;

    private final Source source;
    private final String text;
    private int position;
    private int tokenEnd;

    Scanner(Source source) {
        this.source = source;
        this.text = source.getCharacters().toString();
        this.position = SourceText.startOf(text);
    }

    /** Skips blanks and a comment, and returns where the next token starts. */
    int start() {
        while (position < text.length() && SourceText.isBlank(text.charAt(position))) {
            position++;
        }
        if (text.startsWith("//", position)) {
            while (position < text.length() && !isLineEnd(text.charAt(position))) {
                position++;
            }
        }
        return position;
    }

    void rewind(int earlier) {
        position = earlier;
    }

    boolean atEnd() {
        return start() == text.length();
    }

    boolean atLineEnd() {
        return atEnd() || isLineEnd(text.charAt(position));
    }

    boolean at(String token) {
        return text.startsWith(token, start());
    }

    boolean accept(String token) {
        boolean found = at(token);
        if (found) {
            position += token.length();
            tokenEnd = position;
        }
        return found;
    }

    void expect(String token) {
        if (!accept(token)) {
            throw expected("'" + token + "'");
        }
    }

    /** Takes the characters that match, with no blanks among them. */
    String take(IntPredicate matches) {
        int first = position;
        while (position < text.length() && matches.test(text.codePointAt(position))) {
            position += Character.charCount(text.codePointAt(position));
        }
        tokenEnd = position > first ? position : tokenEnd;
        return text.substring(first, position);
    }

    /** The word that comes next, which stays unread. */
    String peekWord() {
        int first = start();
        String word = take(Scanner::isNameCharacter);
        position = first;
        return word;
    }

    /** Reads a sigil and the name that follows it at once. */
    Syntax.Name name(String sigil, String kind) {
        int first = start();
        String name = accept(sigil) ? take(Scanner::isNameCharacter) : "";
        if (name.isEmpty()) {
            position = first;
            throw expected(kind + ", such as " + sigil + "name");
        }
        return new Syntax.Name(name, sectionFrom(first));
    }

    /** Passes line ends, blank lines and comment lines, and returns how many lines ended. */
    int skipLines() {
        int count = 0;
        while (!atEnd() && atLineEnd()) {
            position += text.startsWith("\r\n", position) ? 2 : 1;
            count++;
        }
        return count;
    }

    void expectLineEnd() {
        if (!atLineEnd()) {
            throw expected("the end of the line");
        }
        skipLines();
    }

    SourceSection sectionFrom(int first) {
        return source.createSection(first, Math.max(0, tokenEnd - first));
    }

    ProgramError expected(String what) {
        return expected(what, "");
    }

    ProgramError expected(String what, String advice) {
        String word = peekWord();
        String found;
        if (atLineEnd()) {
            found = atEnd() ? "the end of the file" : "the end of the line";
        } else if (word.isEmpty()) {
            found = "'" + Character.toString(text.codePointAt(position)) + "'";
        } else {
            found = "'" + word.substring(0, Math.min(word.length(), LONGEST_QUOTE)) + "'";
        }
        return errorAt(position, "expected " + what + ", but found " + found + advice);
    }

    /** An error at the end of the file is shown on the last line that has any text. */
    ProgramError errorAt(int place, String message) {
        int shown = place == text.length() ? text.stripTrailing().length() : place;
        return ProgramError.syntax(source.createSection(shown, 0), message);
    }

    static boolean isNameCharacter(int character) {
        int type = Character.getType(character);
        return character == '_'
                || Character.isLetterOrDigit(character)
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER;
    }

    private static boolean isLineEnd(char character) {
        return character == '\n' || character == '\r';
    }
}
