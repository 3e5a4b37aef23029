package pentomino.support.errors;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was probably meant to be. */
public final class NearMiss {
    /** How many of a program's faults are worth a search, which takes time in line with the names known. */
    public static final int MOST_SUGGESTIONS = 200;

    static final String QUESTION = "; did you mean ";

    private static final int LONGEST_NAME = 64;

    private NearMiss() {}

    /** Text to append to a message: {@code "; did you mean NAME?"}, or nothing if no name is close. */
    @TruffleBoundary
    public static String suggestion(String name, Collection<String> known) {
        return closest(name, known).map(match -> question(name, match)).orElse("");
    }

    static String question(String name, String match) {
        return QUESTION + match + "?" + (match.equalsIgnoreCase(name) ? " Letter case matters" : "");
    }

    @TruffleBoundary
    public static Optional<String> closest(String name, Collection<String> known) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        int bestDistance = (name.length() < 3 ? 0 : Math.max(1, name.length() / 3)) + 1;
        String best = null;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) <= bestDistance && !candidate.equals(name)) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance
                        || (distance == bestDistance && best != null && candidate.compareTo(best) < 0)) {
                    bestDistance = distance;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The number of insertions, deletions, changes and swaps of neighbours between two words. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
