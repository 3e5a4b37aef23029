package pentomino.tetromino.runtime;

import java.util.List;
import java.util.Optional;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Drop;

/** IL: the moves that an agent playing the game would enter for each piece, which spawns in column 0. */
public final class InputLanguage {
    private static final String CLOCKWISE = " ROTATE_NINETY_DEGREES_CLOCKWISE";
    private static final List<String> ROTATIONS =
            List.of("", CLOCKWISE, CLOCKWISE + CLOCKWISE, " ROTATE_NINETY_DEGREES_COUNTERCLOCKWISE");
    private static final int LONGEST_PATH = 4;

    private InputLanguage() {}

    static void check(Structure structure) {
        structure.firstDrop(reach -> reach.longestPath() > LONGEST_PATH).ifPresent(drop -> {
            throw ProgramError.at(
                    drop,
                    "IL cannot express a drop of five or more numbers: its shifts are relative, and the first may be blocked");
        });
    }

    public static Optional<Diagnostic> warning(Structure structure) {
        return structure
                .firstDrop(reach -> reach.leftmostBlock() < 0)
                .map(drop -> Diagnostic.warning(
                        drop,
                        "a block can reach a negative column, where the IL agent heaps the pieces that it discards"));
    }

    static void print(Structure structure, Printer out) {
        structure.play((drop, x, y) -> {
            out.text()
                    .append(drop.piece().type())
                    .append(ROTATIONS.get(drop.piece().turns()));
            long column = 0;
            for (int i = 0; i < drop.length(); i++) {
                long target = drop.at(i, x, y);
                if (Drop.isRow(i)) {
                    out.text().append(" SEMIHARD_DROP_TO_ROW ").append(target);
                } else {
                    for (long shifts = Math.abs(target - column); shifts > 0; shifts--) {
                        out.text().append(target < column ? " SHIFT_LEFT_ONE_COLUMN" : " SHIFT_RIGHT_ONE_COLUMN");
                    }
                    column = target;
                }
            }
            out.text().append(" HARD_DROP");
            out.endLine();
        });
    }
}
