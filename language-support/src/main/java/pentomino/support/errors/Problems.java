package pentomino.support.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Where a parser or a check puts what it finds. A parser goes on at the next line after an error, so one that is given
 * {@link #collecting} returns a tree with all that it could read.
 */
public final class Problems {
    private final boolean stopsAtError;
    private final List<Diagnostic> found;
    private final UnaryOperator<Problem> advice;

    private Problems(boolean stopsAtError, List<Diagnostic> found, UnaryOperator<Problem> advice) {
        this.stopsAtError = stopsAtError;
        this.found = found;
        this.advice = advice;
    }

    public static Problems collecting() {
        return new Problems(false, new ArrayList<>(), problem -> problem);
    }

    /** For loading a program: the first error is thrown as a {@link ProgramError}, and warnings are dropped. */
    public static Problems throwing() {
        return new Problems(true, new ArrayList<>(), problem -> problem);
    }

    /** A way into the same list that adds advice to each error. */
    public Problems advising(UnaryOperator<Problem> adviser) {
        return new Problems(stopsAtError, found, adviser);
    }

    public void error(Problem problem) {
        if (stopsAtError) {
            throw problem.toError();
        }
        add(Diagnostic.of(Diagnostic.ERROR, wantsSuggestions() ? advice.apply(problem) : problem));
    }

    public void warning(Problem problem) {
        if (!stopsAtError) {
            add(Diagnostic.of(Diagnostic.WARNING, problem));
        }
    }

    public void add(Diagnostic diagnostic) {
        found.add(diagnostic);
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Whether one more search for a near miss or a habit is worth its time. */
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
