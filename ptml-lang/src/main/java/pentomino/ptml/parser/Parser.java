package pentomino.ptml.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import pentomino.support.check.Sections;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/** Reads one file's lines. It knows no commands, so a wrong one fails only when it runs. */
public final class Parser {
    /** The most labels and commands in a program, with its included files. */
    static final int MOST_LINES = 500_000;

    static final String INCLUDE = "INCL";

    private final Source source;
    private final SourceEncoding encoding;
    private final String text;
    private final Problems problems;

    private Parser(Source source, SourceEncoding encoding, Problems problems) {
        this.problems = problems;
        this.source = source;
        this.encoding = encoding;
        this.text = source.getCharacters().toString();
    }

    /** Throws the first syntax error. */
    public static List<Line> parse(SourceFile file) {
        return parse(file, Problems.throwing());
    }

    public static List<Line> parse(SourceFile file, Problems problems) {
        return new Parser(file.source(), file.encoding(), problems).lines();
    }

    static int nameLength(String line) {
        return SourceText.endOfWord(line, 0, line.length());
    }

    static ProgramError tooManyLines(SourceSection section) {
        return ProgramError.syntax(section, "Program too long: the limit is " + MOST_LINES + " lines of code");
    }

    static boolean isBlank(char c) {
        return Bytes.isBlank(c) || SourceText.isNoBreakSpace(c);
    }

    /** Text outside quotes, trimmed, in which a no-break space is a space. */
    static String plain(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = SourceText.isNoBreakSpace(characters[i]) ? ' ' : characters[i];
        }
        return Bytes.trim(new String(characters));
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (int start = SourceText.startOf(text); start < text.length(); ) {
            int lineEnd = SourceText.endOfLine(text, start);
            int end = lineEnd;
            while (start < end && isBlank(text.charAt(start))) {
                start++;
            }
            while (start < end && isBlank(text.charAt(end - 1))) {
                end--;
            }
            if (start < end && text.charAt(start) != '#') {
                lines.add(line(text.substring(start, end), source.createSection(start, end - start)));
            }
            if (lines.size() > MOST_LINES) {
                throw tooManyLines(lines.getLast().section());
            }
            start = lineEnd + 1;
        }
        return lines;
    }

    private Line line(String line, SourceSection section) {
        int gap = nameLength(line);
        String name = Bytes.upper(bytes(line.substring(0, gap)));
        String rest = line.substring(gap);
        if (name.equals(INCLUDE) && !rest.isEmpty()) {
            return new Line.Include(unquoted(plain(rest)), section);
        }
        if (line.endsWith(":")) {
            return new Line.Label(bytes(plain(line.substring(0, line.length() - 1))), section);
        }
        List<Argument> arguments = new ArrayList<>();
        try {
            if (!Bytes.isLetter(line.charAt(0))) {
                throw ProgramError.syntax(
                        Sections.part(section, 0, gap), "Syntax error: a line is a command, a label or a # comment");
            }
            if (!name.equals("ENDIF")) {
                new ArgumentParser(line, gap, section, encoding).parseInto(arguments);
            }
            return new Line.Statement(name, List.copyOf(arguments), section, false);
        } catch (ProgramError e) {
            problems.error(e.problem());
            return new Line.Statement(name, List.copyOf(arguments), section, true);
        }
    }

    private String bytes(String part) {
        return Bytes.of(encoding.bytesOf(part));
    }

    private static String unquoted(String path) {
        return ArgumentParser.isQuoted(path, '"') ? Bytes.trim(path.substring(1, path.length() - 1)) : path;
    }
}
