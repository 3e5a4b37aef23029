package pentomino.ptml.parser;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import pentomino.support.check.Sections;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceEncoding;

/** Reads what follows a command's name. */
final class ArgumentParser {
    private final String text;
    private final SourceSection line;
    private final SourceEncoding encoding;
    private int position;
    private int wordStart;
    private int wordEnd;

    /** The text is the line's, which does not end in a blank. */
    ArgumentParser(String text, int nameLength, SourceSection line, SourceEncoding encoding) {
        this.text = text;
        this.position = nameLength;
        this.line = line;
        this.encoding = encoding;
    }

    static List<SourceSection> sectionsOf(SourceSection line) {
        String text = Sections.textOf(line);
        ArgumentParser parser = new ArgumentParser(text, Parser.nameLength(text), line, SourceEncoding.UNKNOWN);
        List<SourceSection> sections = new ArrayList<>();
        while (parser.position < text.length()) {
            parser.nextWord();
            sections.add(parser.wordSection());
        }
        return sections;
    }

    /** Adds the arguments up to the first faulty one, for which it throws a {@link ProgramError}. */
    void parseInto(List<Argument> arguments) {
        while (position < text.length()) {
            nextWord();
            arguments.add(argument(text.substring(wordStart, wordEnd)));
        }
    }

    static boolean isQuoted(String word, char quote) {
        return word.length() >= 2 && word.charAt(0) == quote && word.charAt(word.length() - 1) == quote;
    }

    /** Takes the text up to the next comma outside quotes, and that comma. */
    private void nextWord() {
        while (Parser.isBlank(text.charAt(position))) {
            position++;
        }
        int start = position;
        if (text.startsWith("','", start) || text.startsWith("'\"'", start)) {
            position += 3;
        }
        for (boolean quoted = false; position < text.length() && (quoted || text.charAt(position) != ','); position++) {
            quoted ^= text.charAt(position) == '"';
        }
        int end = position++;
        while (end > start && Parser.isBlank(text.charAt(end - 1))) {
            end--;
        }
        wordStart = start;
        wordEnd = end;
    }

    private SourceSection wordSection() {
        return Sections.part(line, wordStart, wordEnd);
    }

    private Argument argument(String written) {
        if (isQuoted(written, '"')) {
            return new Argument.Text(Bytes.of(encoding.bytesOf(written.substring(1, written.length() - 1))));
        }
        String word = Bytes.of(encoding.bytesOf(Parser.plain(written)));
        if (word.isEmpty()) {
            throw error("an argument is empty");
        }
        char first = word.charAt(0);
        if (first == '0' && word.length() > 1 && "xXbB".indexOf(word.charAt(1)) >= 0) {
            throw error("write hexadecimal as &hFF and binary as &b101");
        }
        if (Bytes.isDigit(first) || first == '+' || first == '-' || first == '&') {
            return new Argument.Numeral(Numbers.ofLiteral(word));
        }
        if (word.length() == 3 && isQuoted(word, '\'')) {
            return new Argument.Letter(word.charAt(1));
        }
        if (Argument.isName(word)) {
            return new Argument.Name(word);
        }
        int open = word.indexOf('[');
        if (open > 0 && word.endsWith("]") && Argument.isName(word.substring(0, open))) {
            return new Argument.Element(word.substring(0, open), index(word.substring(open + 1, word.length() - 1)));
        }
        throw error(cause(word));
    }

    private Argument index(String word) {
        if (word.indexOf('[') >= 0 || word.indexOf(']') >= 0) {
            throw error("elements do not nest; copy the inner one to a variable first");
        }
        if (!word.isEmpty() && Bytes.isDigit(word.charAt(0))) {
            return new Argument.Numeral(Numbers.ofLiteral(word));
        }
        if (!word.isEmpty() && Bytes.isLetter(word.charAt(0))) {
            return new Argument.Name(word);
        }
        throw error("an index starts with a digit or a letter");
    }

    private static String cause(String word) {
        if (word.startsWith("=") || word.startsWith(":=")) {
            return "a line is a command and its arguments, with no =";
        }
        if (word.matches("#[0-9A-Fa-f]{6}")) {
            return "hexadecimal starts with &h";
        }
        if (word.indexOf('#', word.lastIndexOf('"') + 1) >= 0) {
            return "a comment needs a line of its own";
        }
        if (word.startsWith("\"")) {
            return "a string must end with a double quote";
        }
        return word.startsWith("'")
                ? "single quotes hold exactly one byte; strings have double quotes"
                : Bytes.decode(word) + " is no number, string, character, name or element";
    }

    private ProgramError error(String cause) {
        return ProgramError.syntax(wordSection(), "Syntax error: " + cause);
    }
}
