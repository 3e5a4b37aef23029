package pentomino.tetromino.runtime.video;

import java.util.ArrayList;
import java.util.List;

/** Rows of tags along the window's edge, which stay readable and clickable at any zoom. */
final class NodePanel {
    private static final int GAP = 4;
    private static final int MOST_ROWS = 4;

    private final List<NodeLabel.Placed> placed = new ArrayList<>();
    private final Area area;

    /** Lays the tags out from a top edge, in centred rows. */
    NodePanel(List<NodeLabel> tags, int top, int width) {
        int y = top + GAP;
        for (int row = 0; row < MOST_ROWS && placed.size() < tags.size(); row++) {
            int end = placed.size();
            int used = GAP;
            while (end < tags.size() && used + tags.get(end).width() + GAP <= width) {
                used += tags.get(end++).width() + GAP;
            }
            int x = (width - used) / 2 + GAP;
            for (NodeLabel tag : tags.subList(placed.size(), end)) {
                placed.add(tag.at(x, y));
                x += tag.width() + GAP;
            }
            y += NodeLabel.HEIGHT + GAP;
        }
        area = new Area(0, top, width, tags.isEmpty() ? 0 : y - top);
    }

    /** The same with a bottom edge. */
    static NodePanel above(List<NodeLabel> tags, int bottom, int width) {
        return new NodePanel(tags, bottom - new NodePanel(tags, 0, width).area.height(), width);
    }

    Area area() {
        return area;
    }

    int inputAt(int x, int y) {
        return placed.stream()
                .filter(tag -> tag.area().contains(x, y))
                .mapToInt(tag -> tag.tag().input())
                .findFirst()
                .orElse(NodeLabel.NO_INPUT);
    }

    void draw(Pen pen) {
        pen.fill(area, Palette.PANEL);
        placed.forEach(tag -> tag.draw(pen));
    }
}
