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
 */
public record Diagnostic(String severity, String file, int line, String lineText, int offset, String message) {
    public static final String ERROR = "error";
    public static final String WARNING = "warning";

    private static final int LONGEST_EXCERPT = 120;
    private static final int LONGEST_MESSAGE_LINE = 1100;
    private static final int CONTROL_PICTURES = 0x2400;

    @TruffleBoundary
    public static Diagnostic warning(SourceSection section, String message) {
        return of(WARNING, section, message);
    }

    @TruffleBoundary
    public static Diagnostic of(String severity, SourceSection section, String message) {
        Source source = section.getSource();
        int line = section.getStartLine();
        String text = line <= source.getLineCount() ? source.getCharacters(line).toString() : "";
        return new Diagnostic(severity, source.getName(), line, text, section.getStartColumn() - 1, message);
    }

    @Override
    @TruffleBoundary
    public String toString() {
        int mark = lineText.startsWith("\uFEFF") ? 1 : 0;
        String text = lineText.substring(mark);
        int at = Math.clamp(offset - mark, 0, text.length());
        List<String> lines = new ArrayList<>(List.of(message.split("\n", -1)));
        lines.set(
                0,
                file + ":" + line + ":" + (text.codePointCount(0, at) + 1) + ": " + severity + ": " + lines.getFirst());
        lines.addAll(1, excerpt(text, at));
        likelyCause(text).ifPresent(cause -> lines.add("note: " + cause));
        return lines.stream().map(Diagnostic::printable).collect(Collectors.joining("\n"));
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
        int type = Character.getType(character);
        boolean hidden = type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE;
        return hidden && character != '\t' ? '\uFFFD' : character;
    }

    private static List<String> excerpt(String text, int at) {
        int start = text.length() <= LONGEST_EXCERPT ? 0 : Math.max(0, at - LONGEST_EXCERPT / 2);
        int end = Math.min(text.length(), start + LONGEST_EXCERPT);
        String before = (start > 0 ? "…" : "") + text.substring(start, at);
        String after = text.substring(at, end) + (end < text.length() ? "…" : "");
        return List.of(before + after, before.replaceAll("[^\t]", " ") + "^");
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
