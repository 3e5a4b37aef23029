package pentomino.support.errors;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * An error or a warning as the user reads it: {@code FILE:LINE:COLUMN: error: MESSAGE}, the line, a caret and any notes.
 *
 * @param offset where the fault starts in the line's text, in chars from 0
 * @param endOffset just after the fault, or the line's length if it goes on
 * @param message what is wrong, and then any further lines, such as those that start with {@code note:} or {@code help:}
 */
public record Diagnostic(
        String severity,
        String file,
        int line,
        String lineText,
        int offset,
        int endOffset,
        String message,
        List<Fix> fixes) {
    public static final String ERROR = "error";
    public static final String WARNING = "warning";

    /** Worth knowing, and no fault. */
    public static final String NOTE = "note";

    private static final int LONGEST_EXCERPT = 120;
    private static final int LONGEST_MESSAGE_LINE = 1100;
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int MOST_CALLERS = 8;

    /** A fault at one place, with no fix. */
    public Diagnostic(String severity, String file, int line, String lineText, int offset, String message) {
        this(severity, file, line, lineText, offset, offset, message, List.of());
    }

    @TruffleBoundary
    public static Diagnostic warning(SourceSection section, String message) {
        return of(WARNING, section, message);
    }

    @TruffleBoundary
    public static Diagnostic of(String severity, SourceSection section, String message) {
        return of(severity, Problem.at(section, message));
    }

    @TruffleBoundary
    public static Diagnostic of(String severity, Problem problem) {
        SourceSection section = problem.section();
        Source source = section.getSource();
        int line = section.getStartLine();
        String text = line <= source.getLineCount() ? source.getCharacters(line).toString() : "";
        int offset = section.getStartColumn() - 1;
        int end = Math.max(offset, Math.min(text.length(), offset + section.getCharLength()));
        return new Diagnostic(severity, source.getName(), line, text, offset, end, problem.message(), problem.fixes());
    }

    public boolean isError() {
        return severity.equals(ERROR);
    }

    /** The message's first line. */
    public String summary() {
        return message.split("\n", 2)[0];
    }

    /** The lines that are shown below the excerpt. */
    public List<String> notes() {
        List<String> lines = new ArrayList<>(List.of(message.split("\n", -1)));
        likelyCause(lineText.substring(markLength())).ifPresent(cause -> lines.add("note: " + cause));
        return lines.subList(1, lines.size());
    }

    /** The column of an offset in the line as the user counts it: in characters, from 1. */
    public int columnOf(int place) {
        return lineText.codePointCount(markLength(), Math.clamp(place, markLength(), lineText.length())) + 1;
    }

    private int markLength() {
        return lineText.startsWith("\uFEFF") ? 1 : 0;
    }

    @Override
    @TruffleBoundary
    public String toString() {
        String text = lineText.substring(markLength());
        int at = Math.clamp(offset - markLength(), 0, text.length());
        List<String> lines = new ArrayList<>();
        lines.add(file + ":" + line + ":" + columnOf(offset) + ": " + severity + ": " + summary());
        lines.addAll(excerpt(text, at, endOffset - markLength()));
        lines.addAll(notes());
        return lines.stream().map(Diagnostic::printable).collect(Collectors.joining("\n"));
    }

    /** A root that was running when an error came, and where it had got to. */
    public record Caller(String root, String file, int line) {}

    /** The notes that follow an error's message, given the roots from the innermost out. */
    public static String notesOn(List<Caller> stack) {
        return stack.stream()
                .skip(1)
                .map(caller -> "\nnote: called from " + caller.root() + " at " + caller.file() + ":" + caller.line())
                .distinct()
                .limit(MOST_CALLERS)
                .collect(Collectors.joining());
    }

    /** One line of text, cut if very long, with its control characters made visible so that no terminal obeys them. */
    public static String printable(String text) {
        String shown = text.length() > LONGEST_MESSAGE_LINE ? text.substring(0, LONGEST_MESSAGE_LINE) + "…" : text;
        StringBuilder safe = new StringBuilder();
        shown.codePoints().map(Diagnostic::visible).forEach(safe::appendCodePoint);
        return safe.toString();
    }

    private static int visible(int character) {
        if (character < ' ' && character != '\t') {
            return CONTROL_PICTURES + character;
        }
        if (character <= '~') {
            return character; // which spares a browser unpacking the table of types at every start
        }
        int type = Character.getType(character);
        boolean hidden = type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE;
        return hidden ? '\uFFFD' : character;
    }

    private static List<String> excerpt(String text, int at, int faultEnd) {
        int start = text.length() <= LONGEST_EXCERPT ? 0 : Math.max(0, at - LONGEST_EXCERPT / 2);
        int end = Math.min(text.length(), start + LONGEST_EXCERPT);
        String before = (start > 0 ? "…" : "") + text.substring(start, at);
        String after = text.substring(at, end) + (end < text.length() ? "…" : "");
        int width = Math.max(1, text.codePointCount(at, Math.clamp(faultEnd, at, end)));
        return List.of(before + after, before.replaceAll("[^\t]", " ") + "^".repeat(width));
    }

    /** Damage from a word processor or a web page looks the same in every language. */
    private static Optional<String> likelyCause(String text) {
        if (text.strip().startsWith("```") || text.strip().startsWith("~~~")) {
            return Optional.of("this line is a Markdown code fence; remove it");
        }
        if (text.chars().anyMatch(c -> "“”„‘’".indexOf(c) >= 0)) {
            return Optional.of("this line has curly quotes; programs need straight ones");
        }
        if (text.chars().anyMatch(c -> "–—−".indexOf(c) >= 0)) {
            return Optional.of("this line has a typographic dash; a minus sign is -");
        }
        return Optional.empty();
    }
}
