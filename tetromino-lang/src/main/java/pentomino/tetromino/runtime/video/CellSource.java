package pentomino.tetromino.runtime.video;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import pentomino.tetromino.linker.Step;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.field.InputCells;
import pentomino.tetromino.runtime.field.Pile;

/** Says which line dropped a cell. A pile does not keep that, so it is built again until the cell is solid. */
final class CellSource {
    /** Building a larger pile again would make the pointer lag. */
    private static final long MOST_DROPS = 500_000;

    private static final int LONGEST_TEXT = 40;

    private final Pile pile = new Pile(() -> {});
    private final long column;
    private final long row;

    private CellSource(long column, long row) {
        this.column = column;
        this.row = row;
    }

    /** The main file's line with its text, and then the place of the drop itself if that is in another file. */
    static String describe(Structure structure, String inputBits, long column, long row) {
        CellSource search = new CellSource(column, row);
        search.pile.start(new InputCells(structure.inputs()), inputBits);
        if (search.isSolid()) {
            return "an input";
        }
        List<SourceSection> path = search.pathIn(structure, 0, 0);
        if (path.isEmpty()) {
            return "";
        }
        SourceSection outer = path.getFirst();
        String text = outer.getSource()
                .getCharacters(outer.getStartLine())
                .toString()
                .replaceFirst("#.*", "")
                .strip();
        return place(outer) + "  "
                + text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replace('\t', ' ')
                + (path.size() > 1 ? "  > " + place(path.getLast()) : "");
    }

    private List<SourceSection> pathIn(Structure structure, long x, long y) {
        for (Step step : structure.steps()) {
            if (pile.drops() > MOST_DROPS) {
                break;
            }
            List<SourceSection> path = new ArrayList<>(List.of(step.at()));
            if (step instanceof Step.Nested nested && nested.dropCount() > 0) {
                path.addAll(pathIn(nested.structure(), x + nested.x(), y + nested.y()));
            } else {
                step.play(pile, x, y);
            }
            if (isSolid()) {
                return path;
            }
        }
        return List.of();
    }

    private boolean isSolid() {
        return pile.grid().slot(column, row) != Grid.FREE;
    }

    private static String place(SourceSection at) {
        return at.getSource().getName().replaceFirst(".*[/\\\\]", "") + ":" + at.getStartLine();
    }
}
