package pentomino.support.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Optional;
import pentomino.support.errors.Problem;

/**
 * The habits that newcomers bring to one language. They are only ever held against a line that is known to be wrong.
 *
 * @param ofLines those that explain a whole line, of which the first that fits is taken
 * @param ofParts those that explain a sign or a word, of which a line may have several
 */
public record Habits(List<Habit> ofLines, List<Habit> ofParts) {
    /** Nobody writes a longer line by habit, and patterns are slow on one. */
    private static final int LONGEST_LINE = 200;

    /** The problem with the advice for its line. A habit that explains the line takes the place of a near miss. */
    public Problem advise(Problem problem) {
        SourceSection line = Sections.lineOf(problem.section());
        if (line.getCharLength() > LONGEST_LINE) {
            return problem;
        }
        Problem plain = problem.withoutSuggestion();
        for (Habit habit : ofLines) {
            Optional<Problem> advised = habit.advise(plain, line);
            if (advised.isPresent()) {
                return advised.get();
            }
        }
        Problem advised = problem;
        for (Habit habit : ofParts) {
            advised = habit.advise(advised, line).orElse(advised);
        }
        return advised;
    }
}
