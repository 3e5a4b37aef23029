package pentomino.tetromino.runtime.view;

import java.util.ArrayList;
import java.util.List;

/** Rows of tags along the window's edge, which stay readable and clickable at any zoom. */
final class Switchboard {
    private static final int GAP = 4;
    private static final int MOST_ROWS = 4;

    private final List<Tag.Placed> placed = new ArrayList<>();
    private final Area area;

    /** Lays the tags out from a top edge. */
    Switchboard(List<Tag> tags, int top, int width) {
        int x = GAP;
        int rows = 0;
        for (Tag tag : tags) {
            if (rows == 0 || x + tag.width() + GAP > width) {
                if (rows == MOST_ROWS) {
                    break;
                }
                rows++;
                x = GAP;
            }
            placed.add(tag.at(x, top + rows * (Tag.HEIGHT + GAP) - Tag.HEIGHT));
            x += tag.width() + GAP;
        }
        area = new Area(0, top, width, rows == 0 ? 0 : rows * (Tag.HEIGHT + GAP) + GAP);
    }

    /** The same with a bottom edge. */
    static Switchboard above(List<Tag> tags, int bottom, int width) {
        return new Switchboard(tags, bottom - new Switchboard(tags, 0, width).area.height(), width);
    }

    Area area() {
        return area;
    }

    int inputAt(int x, int y) {
        return placed.stream()
                .filter(tag -> tag.area().contains(x, y))
                .mapToInt(tag -> tag.tag().input())
                .findFirst()
                .orElse(Tag.NO_INPUT);
    }

    void draw(Pen pen) {
        pen.fill(area, Palette.PANEL);
        placed.forEach(tag -> tag.draw(pen));
    }
}
