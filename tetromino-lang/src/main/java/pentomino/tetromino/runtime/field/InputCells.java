package pentomino.tetromino.runtime.field;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pentomino.support.errors.ProgramError;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Syntax.Terminal;

/** The cells that a structure's inputs set. */
public final class InputCells {
    public static final int MOST_PAIRS = 1_000_000;

    @FunctionalInterface
    public interface PairVisitor {
        /** Takes a pair by its lower cell, which may be in the floor. */
        void visit(int input, long x, long y);
    }

    private record Patch(int input, Box box, SourceSection at) {}

    private final List<Patch> patches = new ArrayList<>();

    public InputCells(List<Terminal> inputs) {
        double pairs = 0;
        for (int i = 0; i < inputs.size(); i++) {
            Terminal input = inputs.get(i);
            for (Box box : input.boxes()) {
                Box upper = box.raised(1).aboveFloor();
                pairs += upper.area();
                if (pairs > MOST_PAIRS) {
                    throw ProgramError.at(input.at(), "the inputs have more than " + MOST_PAIRS + " pairs of cells");
                }
                if (upper.height() > 0) {
                    patches.add(new Patch(i, upper.raised(-1), input.at()));
                }
            }
        }
        // Columns grow quickly only at the top.
        patches.sort(Comparator.comparingLong(patch -> patch.box().bottom()));
    }

    public void forEachPair(PairVisitor visitor) {
        for (Patch patch : patches) {
            Box box = patch.box();
            try {
                for (long x = box.left(); x <= box.right(); x++) {
                    for (long y = box.bottom(); y <= box.top(); y++) {
                        visitor.visit(patch.input(), x, y);
                    }
                }
            } catch (ProgramError e) {
                throw ProgramError.at(patch.at(), e.message());
            }
        }
    }
}
