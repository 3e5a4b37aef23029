package pentomino.tetromino.runtime.video;

import java.util.List;
import pentomino.tetromino.parser.Box;

/** Row numbers along an area's left edge, and column numbers along its bottom. */
final class Rulers {
    /** The room between a number and the edge. */
    private static final int GAP = 2;

    private Rulers() {}

    /** The width that the row numbers of some cells take. */
    static int widthFor(Box cells) {
        return widthOf(cells.bottom(), cells.top()) + 2 * GAP;
    }

    /** A number that would not be whole, or would meet the other ruler, is left out. */
    static void draw(Pen pen, Camera camera, Area area) {
        Box cells = camera.cellsIn(area);
        int columnsY = area.bottom() - Pen.LETTER - GAP;
        long rowStep = step(2 * Pen.LETTER, camera);
        for (long row = Math.ceilDiv(cells.bottom(), rowStep) * rowStep; row <= cells.top(); row += rowStep) {
            int y = (camera.pixelY(row) + camera.pixelY(row + 1) - Pen.LETTER) / 2;
            if (y >= area.y() && y + Pen.LETTER < columnsY) {
                pen.write(Long.toString(row), area.x() + GAP, y + 1, Palette.FAINT_TEXT);
            }
        }
        long columnStep = step(widthOf(cells.left(), cells.right()) + Pen.LETTER, camera);
        for (long column = Math.ceilDiv(cells.left(), columnStep) * columnStep;
                column <= cells.right();
                column += columnStep) {
            int width = widthOf(column, column);
            int middle = (camera.pixelX(column) + camera.pixelX(column + 1)) / 2;
            int x = middle - width / 2;
            if (x >= area.x() && x + width <= area.right()) {
                pen.fill(new Area(middle, columnsY - 2 * GAP, 1, GAP + 1), Palette.FAINT_TEXT);
                pen.write(Long.toString(column), x, columnsY, Palette.FAINT_TEXT);
            }
        }
    }

    /** The least of 1, 2, 5, 10, 20 and so on cells that is at least so many pixels. */
    private static long step(int pixels, Camera camera) {
        for (long power = 1; ; power *= 10) {
            for (long step : List.of(power, 2 * power, 5 * power)) {
                if ((double) step * camera.scale() >= pixels) {
                    return step;
                }
            }
        }
    }

    private static int widthOf(long first, long last) {
        return Pen.LETTER
                * Math.max(Long.toString(first).length(), Long.toString(last).length());
    }
}
