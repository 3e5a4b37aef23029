package pentomino.support.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/**
 * Where a parser or a check puts what it finds. A parser goes on at the next line after an error, so one that is given
 * {@link #collecting} returns a tree with all that it could read.
 */
public final class Problems {
    private final boolean stopsAtError;
    private final List<Diagnostic> found = new ArrayList<>();

    private Problems(boolean stopsAtError) {
        this.stopsAtError = stopsAtError;
    }

    public static Problems collecting() {
        return new Problems(false);
    }

    /** For loading a program: the first error is thrown as a {@link ProgramError}, and warnings are dropped. */
    public static Problems throwing() {
        return new Problems(true);
    }

    public void error(Problem problem) {
        if (stopsAtError) {
            throw problem.toError();
        }
        add(Diagnostic.of(Diagnostic.ERROR, problem));
    }

    public void warning(Problem problem) {
        if (!stopsAtError) {
            add(Diagnostic.of(Diagnostic.WARNING, problem));
        }
    }

    public void add(Diagnostic diagnostic) {
        found.add(diagnostic);
    }

    /** Whether one more search for a near miss is worth its time. */
    public boolean wantsSuggestions() {
        return found.size() < NearMiss.MOST_SUGGESTIONS;
    }

    /** All problems, each once: file by file, and in a file from the top. */
    public List<Diagnostic> sorted() {
        Map<String, Integer> files = new HashMap<>();
        found.forEach(diagnostic -> files.putIfAbsent(diagnostic.file(), files.size()));
        List<Diagnostic> sorted = new ArrayList<>(new LinkedHashSet<>(found));
        sorted.sort(Comparator.comparingInt((Diagnostic diagnostic) -> files.getOrDefault(diagnostic.file(), 0))
                .thenComparingInt(Diagnostic::line)
                .thenComparingInt(Diagnostic::offset));
        return sorted;
    }
}
