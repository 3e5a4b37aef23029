package pentomino.tetromino.check;

import static pentomino.support.check.Habit.hint;
import static pentomino.support.check.Habit.rewrite;

import java.util.List;
import pentomino.support.check.Habit;
import pentomino.support.check.Habits;

/** What people write in a structure because they know other languages. */
public final class StructureHabits {
    private static final String NUMBERS = "only spaces separate a word and its numbers: %0";

    private static final List<Habit> OF_LINES = List.of(
            rewrite("^([^#]*?)(?://+|/\\*|;(?=\\s*\\S)|--(?=\\s)|^'|^rem\\b)\\s*", "%1# ", "a comment starts with #"),
            rewrite("^(\\w+)\\s*\\(\\s*(-?\\d+)\\s*\\);?$", "%1 %2", NUMBERS),
            rewrite("^(\\w+)[\\s(]+(-?\\d+)\\s*,\\s*(-?\\d+)\\s*\\)?;?$", "%1 %2 %3", NUMBERS),
            rewrite("(?<=\\d)\\s*;$", "", "a statement needs no ;"),
            rewrite("(?<=\\s)(\\d+)(?:-|:|\\.\\.\\.|\\s+to\\s+)(\\d+)", "%1..%2", "a range is written %0"),
            rewrite("^input\\b", "in", "an input is written in NAME COLUMNS ROWS"),
            rewrite("^output\\b", "out", "an output is written out NAME COLUMNS ROWS"),
            hint(
                    "^(?:repeat|for|while|loop|next|goto)\\b",
                    "there are no loops: write each drop, or put the drops in a file of their own and name that for each use"),
            hint(
                    "^(?:if|else|elif|then|end|endif)\\b",
                    "there are no conditions: every piece is dropped, and only the pile decides where it lands"),
            hint(
                    "^(?:import|include|def|function|to|sub|call)\\b",
                    "a structure is a file NAME.t in the same folder, and the line NAME COLUMN ROW uses it"),
            hint(
                    "^(?:move|drop|forward|left|right|rotate)\\b",
                    "a drop is a piece and its column, as in iv 0; a further row and column shift it on the way"),
            hint("^[^#]*(?:=|->)", "there are no variables; inputs are cells, named as in: in a 0..1 0"));

    public static final Habits ALL = new Habits(OF_LINES, List.of());

    private StructureHabits() {}
}
