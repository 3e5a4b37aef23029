package pentomino.tetriscript.parser;

import java.util.List;
import pentomino.support.words.Glossary;
import pentomino.support.words.Topic;
import pentomino.support.words.Word;

/** TetriScript's words, which are the rows that are instructions. */
public final class Keywords {
    public static final Glossary<Word> ALL = Glossary.of(List.of(new Topic<>(
                    "Instructions",
                    Instruction.ALL.stream().map(Keywords::wordOf).toList())))
            .withExamplesOf("tetriscript");

    private Keywords() {}

    private static Word wordOf(Instruction instruction) {
        String help = switch (instruction) {
            case RIGHT -> "Moves the pointer one cell to the right.";
            case LEFT -> "Moves the pointer one cell to the left.";
            case INCREMENT -> "Adds 1 to the cell; after 255 comes 0.";
            case DECREMENT -> "Subtracts 1 from the cell; before 0 comes 255.";
            case OUT -> "Writes the cell as one byte of output.";
            case IN -> "Reads one byte of input into the cell.";
            case LOOP_START -> "Goes on after the matching LOOP END if the cell is 0.";
            case LOOP_END -> "Goes back to the matching LOOP START unless the cell is 0.";
            case NOP -> "Does nothing.";
        };
        List<String> brainfuck = instruction.brainfuck().isEmpty() ? List.of() : List.of(instruction.brainfuck());
        return new Word(
                List.of(instruction.mnemonic()),
                brainfuck,
                List.of(instruction.triplet().toString()),
                help);
    }
}
