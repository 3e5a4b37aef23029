package pentomino.tetriscript.check;

import static pentomino.support.check.Habit.hint;
import static pentomino.support.check.Habit.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pentomino.support.check.Habit;
import pentomino.support.check.Habits;
import pentomino.tetriscript.field.Colour;
import pentomino.tetriscript.parser.Instruction;

/** What people write in TetriScript because they know other languages, or have read its instructions' names. */
public final class TetriScriptHabits {
    private static final String COMMENT = "a comment starts with ;";
    private static final String LOOP = "a loop is the rows G B R and B R G, and runs while the cell is not 0";

    public static final Habits ALL = new Habits(ofLines(), ofParts());

    private TetriScriptHabits() {}

    private static List<Habit> ofLines() {
        List<Habit> habits =
                new ArrayList<>(List.of(rewrite("^([^;]*?)(?://+|#+|/\\*|--\\s|'|\\brem\\b)\\s*", "%1; ", COMMENT)));
        for (Instruction instruction : Instruction.ALL) {
            habits.add(rewrite(
                    "^" + instruction.mnemonic().replace("+", "\\+") + "(?=\\s*(?:;|$))",
                    instruction.triplet().toString(),
                    "an instruction is written as its row of colours: %0"));
        }
        habits.addAll(List.of(
                rewrite("^(\\w\\s+\\w\\s+\\w)\\s*[x×*]\\s*(\\d+)$", "%1 ; x%2", "a row's count goes in a comment: %0"),
                rewrite("^([a-z])([a-z])([a-z])$", "%1 %2 %3", "spaces separate a row's colours: %0"),
                rewrite(
                        "^(\\w)[\\s,]+(\\w)[\\s,]+(\\w)\\s*,\\s*(\\d+)",
                        "%1 %2 %3 %4",
                        "only spaces separate words: %0"),
                hint("^[^;]*,\\s*\\w", "only spaces separate words"),
                hint("^(?:repeat|for|while|loop|if|else|end|next|goto)\\b", LOOP),
                hint(
                        "^(?:print|echo|puts)",
                        "the row O G B writes the cell as a character; `pento tetriscript assemble` turns Brainfuck into drops"),
                hint(
                        "^[^;]*(?:=|->)",
                        "there are no variables, only a tape: the row R G Y adds 1 to the cell, and R G C takes 1 away"),
                hint(
                        "^(?:move|forward|left|right|rotate|drop)\\b",
                        "a line drops one piece: COLOUR SHAPE ROTATION COLUMN, as in C I 1 0")));
        return habits;
    }

    private static List<Habit> ofParts() {
        List<Habit> habits = new ArrayList<>();
        for (Colour colour : Colour.ALL) {
            String letter = String.valueOf(colour.letter());
            habits.add(rewrite(
                    "^([^;]*?)\\b" + colour.name() + "\\b",
                    "%1" + letter,
                    "a colour is one letter: " + letter + " for "
                            + colour.name().toLowerCase(Locale.ROOT)));
            habits.add(rewrite(
                    "^(?!" + letter + ")[a-z](\\s+" + colour.shape() + "\\s+\\d\\s+\\d+)",
                    letter + "%1",
                    "each shape has its own colour: %0"));
        }
        habits.add(hint("^\\w\\s+\\w\\s+(?:90|180|270)\\b", "a rotation counts quarter turns: 1 is 90 degrees"));
        habits.add(hint("^\\w\\s+\\w\\s+\\d+\\s*(?:;|$)", "a drop has both a rotation and a column, as in Y O 0 4"));
        return habits;
    }
}
