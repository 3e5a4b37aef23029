package pentomino.tetromino.check;

import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Syntax;

/** Finds the inputs and outputs that cannot work. */
public final class Terminals {
    private Terminals() {}

    public static void report(Structure structure, Problems problems) {
        for (Syntax.Terminal input : structure.inputs()) {
            if (input.boxes().stream().allMatch(box -> box.top() < -1)) {
                problems.warning(Problem.at(input.at(), "the input " + input.name() + " has no cell above the floor"));
            }
        }
        for (Syntax.Terminal output : structure.outputs()) {
            if (output.boxes().isEmpty()) {
                problems.warning(
                        Problem.at(output.at(), "the output " + output.name() + " has no cells, so it reads ?"));
            }
        }
    }
}
