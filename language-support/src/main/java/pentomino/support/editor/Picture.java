package pentomino.support.editor;

import java.util.function.IntBinaryOperator;
import pentomino.console.Canvas;

/**
 * A small grid of coloured cells: a shape, a glyph, a sprite or a piece.
 *
 * @param colours the colour of the cell at each x and y, from the top left
 */
public record Picture(int columns, int rows, int background, IntBinaryOperator colours) {
    /** In place of a colour, a cell that is not painted. */
    public static final int EMPTY = -1;

    private static final int MOST_CELLS = 160;
    private static final int MOST_TEXT_CELLS = 40;
    private static final int LARGEST_CELL = 16;
    private static final int SMALLEST_RULED_CELL = 6;

    /** Of a very large grid only the top left corner is kept. */
    public Picture {
        columns = Math.min(columns, MOST_CELLS);
        rows = Math.min(rows, MOST_CELLS);
    }

    /** The cells, enlarged and with a margin. */
    public Canvas canvas() {
        int side = Math.min(LARGEST_CELL, MOST_CELLS / Math.max(1, Math.max(columns, rows)));
        int painted = side < SMALLEST_RULED_CELL ? side : side - 1;
        int margin = 4;
        Canvas canvas = new Canvas(columns * side + 2 * margin, rows * side + 2 * margin);
        canvas.fillRect(0, 0, canvas.width(), canvas.height(), background);
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                int colour = colours.applyAsInt(x, y);
                if (colour != EMPTY) {
                    canvas.fillRect(margin + x * side, margin + y * side, painted, painted, colour);
                }
            }
        }
        return canvas;
    }

    /** For editors that show no images: a line for each row, with two characters for each cell. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < Math.min(rows, MOST_TEXT_CELLS); y++) {
            text.append(y == 0 ? "" : "\n");
            for (int x = 0; x < Math.min(columns, MOST_TEXT_CELLS); x++) {
                int colour = colours.applyAsInt(x, y);
                text.append(colour == EMPTY ? "· " : colour == 0xffffff && background != 0 ? "░░" : "██");
            }
        }
        return text.toString();
    }
}
