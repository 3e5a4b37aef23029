package pentomino.cgl.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import pentomino.console.PortableText;
import pentomino.support.check.Sections;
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
    private final List<Syntax.Mention> mentions = new ArrayList<>();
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
            position = SourceText.endOfLine(text, position);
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
        int earlierEnd = tokenEnd;
        String word = take(Scanner::isNameCharacter);
        position = first;
        tokenEnd = earlierEnd;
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

    /** Like {@link #name}, and notes it among the program's mentions. */
    Syntax.Name mention(String sigil, String kind, boolean defines) {
        Syntax.Name name = name(sigil, kind);
        mentions.add(new Syntax.Mention(sigil, name, defines));
        return name;
    }

    List<Syntax.Mention> mentions() {
        return mentions;
    }

    /** The line from a place on, without its comment and last blanks. */
    SourceSection lineFrom(int first) {
        int end = first;
        while (end < text.length() && !isLineEnd(text.charAt(end)) && !text.startsWith("//", end)) {
            end++;
        }
        return Sections.trimmed(source.createSection(first, end - first));
    }

    /** Passes the rest of a faulty line, and notes its variables, so that none seems to be never set because of it. */
    void skipRestOfLine() {
        while (!atLineEnd()) {
            int first = position;
            boolean hasSigil = accept("$");
            String word = take(Scanner::isNameCharacter);
            if (!word.isEmpty()) {
                Syntax.Name name = new Syntax.Name(word, sectionFrom(first));
                boolean sets = at("=") && !at("==");
                if (hasSigil || sets) {
                    mentions.add(new Syntax.Mention("$", name, sets));
                }
            } else if (!hasSigil) {
                position++;
            }
        }
        skipLines();
    }

    /** How far from the start of its line a place is. */
    int indentationAt(int place) {
        return place - SourceText.startOfBlanks(text, place);
    }

    /** How many more closing braces than opening ones the text has, outside comments. */
    int spareClosers() {
        int spare = 0;
        boolean inComment = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            inComment = inComment ? !isLineEnd(next) : text.startsWith("//", i);
            spare += inComment ? 0 : next == '}' ? 1 : next == '{' ? -1 : 0;
        }
        return spare;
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
        String word = peekWord();
        String found;
        if (atLineEnd()) {
            found = atEnd() ? "the end of the file" : "the end of the line";
        } else if (word.isEmpty()) {
            found = "'" + PortableText.of(text.codePointAt(position)) + "'";
        } else {
            found = "'" + word.substring(0, Math.min(word.length(), LONGEST_QUOTE)) + "'";
        }
        return errorAt(position, "expected " + what + ", but found " + found);
    }

    ProgramError errorAt(int place, String message) {
        return ProgramError.syntax(tokenAt(place), message);
    }

    /** The word or sign at a place. The end of the file is shown on the last line that has any text. */
    SourceSection tokenAt(int place) {
        if (place == text.length() || isLineEnd(text.charAt(place))) {
            return source.createSection(
                    place == text.length() ? text.stripTrailing().length() : place, 0);
        }
        int end = place + Character.charCount(text.codePointAt(place));
        boolean isWord = isNameCharacter(text.codePointAt(place)) || "$#~@!".indexOf(text.charAt(place)) >= 0;
        while (isWord && end < text.length() && isNameCharacter(text.charAt(end))) {
            end++;
        }
        return source.createSection(place, end - place);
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
