package pentomino.support.errors;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A fault at a place in a program, before it is known to be an error or a warning.
 *
 * @param message what is wrong, and then any lines that start with {@code note:} or {@code help:}
 */
public record Problem(SourceSection section, String message, List<Fix> fixes) {
    public static Problem at(SourceSection section, String message) {
        return new Problem(section, message, List.of());
    }

    /** Adds a fact that explains the fault. */
    public Problem note(String text) {
        return followedBy("\nnote: " + text);
    }

    /** Adds what to do about it. */
    public Problem help(String text) {
        return followedBy("\nhelp: " + text);
    }

    public Problem followedBy(String text) {
        return new Problem(section, message + text, fixes);
    }

    /** Offers to replace the text at fault. */
    public Problem fix(String replacement) {
        return fix(section, replacement);
    }

    public Problem fix(SourceSection range, String replacement) {
        String title = replacement.isEmpty()
                ? "Remove " + range.getCharacters().toString().strip()
                : "Write " + replacement.strip().replaceAll("\n\\s*", " / ");
        List<Fix> more = new ArrayList<>(fixes);
        int offset = range.getStartColumn() - 1;
        more.add(new Fix(title, range.getStartLine(), offset, offset + range.getCharLength(), replacement));
        return new Problem(section, message, List.copyOf(more));
    }

    /** Adds the known name that is closest to the text at fault, if one is close, to the message and as a fix. */
    public Problem suggesting(String name, Collection<String> known) {
        return NearMiss.closest(name, known)
                .map(match -> followedBy(NearMiss.question(name, match)).fix(match))
                .orElse(this);
    }

    /** Offers the near miss that the message already names as a fix. */
    public Problem withFixOfSuggestion() {
        int start = message.indexOf(NearMiss.QUESTION);
        int end = message.indexOf('?', Math.max(start, 0));
        return start < 0 || end < start ? this : fix(message.substring(start + NearMiss.QUESTION.length(), end));
    }

    /** For when there is a better explanation than a misspelling. */
    public Problem withoutSuggestion() {
        int start = message.indexOf(NearMiss.QUESTION);
        int end = message.indexOf('\n', Math.max(start, 0));
        return start < 0 ? this : at(section, message.substring(0, start) + (end < 0 ? "" : message.substring(end)));
    }

    /** This problem as the error that keeps a program from loading. */
    public ProgramError toError() {
        return ProgramError.syntax(this);
    }
}
