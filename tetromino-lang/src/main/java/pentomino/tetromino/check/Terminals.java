package pentomino.tetromino.check;

import java.util.ArrayList;
import java.util.List;
import pentomino.support.errors.Diagnostic;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Syntax;

/** Finds the inputs and outputs that cannot work. */
public final class Terminals {
    private Terminals() {}

    public static List<Diagnostic> warnings(Structure structure) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Syntax.Terminal input : structure.inputs()) {
            if (input.boxes().stream().allMatch(box -> box.top() < -1)) {
                warnings.add(
                        Diagnostic.warning(input.at(), "the input " + input.name() + " has no cell above the floor"));
            }
        }
        for (Syntax.Terminal output : structure.outputs()) {
            if (output.boxes().isEmpty()) {
                warnings.add(Diagnostic.warning(
                        output.at(), "the output " + output.name() + " has no cells, so it reads ?"));
            }
        }
        return warnings;
    }
}
