package pentomino.tuga.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceText;

/** Parses a file line by line. A line that makes no sense becomes a {@link Syntax.Fault}. */
public final class Parser {
    /** An address is a line number plus a multiple of this. */
    public static final int ADDRESSES_PER_FILE = 100_000;

    /** One past the last line is an address too. */
    private static final int MOST_LINES = ADDRESSES_PER_FILE - 2;

    private static final Pattern ICON = Pattern.compile(":[0-9A-Fa-f]{32,}");

    /** A shell such as Doors CS wants a label, and then up to two quoted lines, before the header proper. */
    private static final int MOST_SHELL_LINES = 3;

    private static final Pattern SHELL_ICON = Pattern.compile(":?\"[0-9A-Fa-f]{32,}\"?");

    private final Vocabulary vocabulary;
    private final Source source;
    private final String text;
    private final ArgumentParser arguments;
    private final List<Syntax.Line> lines = new ArrayList<>();
    private String icon = "";
    private int suggestions;

    private Parser(Vocabulary vocabulary, Source source) {
        this.vocabulary = vocabulary;
        this.source = source;
        this.text = source.getCharacters().toString();
        this.arguments = new ArgumentParser(vocabulary, text);
    }

    public static Syntax.Script parse(Vocabulary vocabulary, Source source) {
        return new Parser(vocabulary, source).script();
    }

    private Syntax.Script script() {
        int start = SourceText.startOf(text);
        while (start < text.length()) {
            int end = SourceText.endOfLine(text, start);
            addLine(Lexer.skipBlanks(text, start, end), end);
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        return new Syntax.Script(source, lines, icon);
    }

    private void addLine(int start, int end) {
        SourceSection section = source.createSection(start, end - start);
        if (lines.size() == MOST_LINES) {
            throw ProgramError.syntax(section, "the file is too long: the limit is " + MOST_LINES + " lines");
        }
        lines.add(new Syntax.Line(lines.size() + 1, section, content(start, end)));
    }

    private Syntax.Content content(int start, int end) {
        if (lines.size() <= MOST_SHELL_LINES && readHeader(start, end)) {
            return Syntax.Remark.HEADER;
        }
        if (start == end || text.charAt(start) == '"') {
            return Syntax.Remark.COMMENT;
        }
        try {
            return instruction(start, end);
        } catch (SyntaxFault fault) {
            int at = Math.clamp(fault.index(), start, end);
            return new Syntax.Fault(source.createSection(at, end - at), fault.reason());
        }
    }

    private boolean readHeader(int start, int end) {
        String line = plain(text.substring(start, end));
        boolean isNoCommand = line.startsWith("TUGA") || line.equals("Return");
        if (lines.isEmpty()) {
            return isNoCommand || line.startsWith("0TUGA") || line.endsWith(":Return");
        }
        if (lines.getFirst().content() != Syntax.Remark.HEADER) {
            return (isNoCommand || (line.startsWith("0TUGA") && line.endsWith(":Return"))) && readShellLines();
        }
        boolean isIcon = lines.size() == 1 && ICON.matcher(line).matches();
        if (isIcon) {
            icon = line.substring(1);
        }
        return isIcon;
    }

    /** Whether all lines so far are a shell's. They stay the label and comments that they are to Tuga. */
    private boolean readShellLines() {
        String found = "";
        for (Syntax.Line earlier : lines) {
            String line = plain(earlier.section().getCharacters().toString());
            boolean fits =
                    earlier.number() == 1 ? line.startsWith(":") : line.startsWith("\"") || line.startsWith(":\"");
            if (!fits) {
                return false;
            }
            if (SHELL_ICON.matcher(line).matches()) {
                found = line.replace(":", "").replace("\"", "");
            }
        }
        icon = found;
        return true;
    }

    private static String plain(String line) {
        int last = SourceText.startOfBlanks(line, line.length());
        return Lexer.withoutSeparators(line.substring(0, last));
    }

    private Syntax.Instruction instruction(int start, int end) {
        int wordEnd = SourceText.endOfWord(text, start, end);
        String word = Lexer.withoutSeparators(text.substring(start, wordEnd));
        CommandWord named = vocabulary.command(word);
        if (named != null) {
            return instruction(named, false, wordEnd, end);
        }
        Spellings.Match<CommandWord> shorthand = shorthand(start, end);
        if (shorthand == null) {
            throw new SyntaxFault(start, "unknown command " + word + advice(word));
        }
        try {
            return instruction(
                    shorthand.meaning(), true, start + shorthand.spelling().length(), end);
        } catch (SyntaxFault fault) {
            // A misspelt name that starts with a one-letter shorthand is better reported as a name.
            String advice = word.length() > 2 && word.chars().allMatch(Character::isLetter) ? advice(word) : "";
            throw advice.isEmpty() ? fault : new SyntaxFault(start, "unknown command " + word + advice);
        }
    }

    private Syntax.Instruction instruction(CommandWord command, boolean isShorthand, int after, int end) {
        int start = Lexer.skipBlanks(text, after, end);
        return new Syntax.Instruction(command, isShorthand, start, arguments.parse(command, start, end));
    }

    /** The longest shorthand, but for two that depend on what follows them. */
    private Spellings.@Nullable Match<CommandWord> shorthand(int start, int end) {
        if (text.charAt(start) == '=') {
            String name = Lexer.skipBlanks(text, start + 1, end) == end ? "PEEKVEC" : "DEFSPRITE";
            return new Spellings.Match<>("=", Objects.requireNonNull(vocabulary.command(name)));
        }
        boolean startsFunction = text.startsWith("^r", start)
                && start + 2 < end
                && text.charAt(start + 2) >= 'a'
                && text.charAt(start + 2) <= 'z';
        return vocabulary.shorthandAt(text, start, startsFunction ? start + 1 : end);
    }

    private String advice(String word) {
        if (suggestions++ >= NearMiss.MOST_SUGGESTIONS) {
            return "";
        }
        String letters = word.replaceFirst("(?s)[^A-Za-z].*", "");
        if (vocabulary.command(letters) != null) {
            return "; a space must follow " + letters;
        }
        return NearMiss.suggestion(word, vocabulary.commandNames());
    }
}
