package pentomino.tetromino.runtime.video;

import pentomino.console.Canvas;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.runtime.field.Cell;
import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.field.Pile;

/** Draws in pixels. The time that a pile takes is bounded by the picture's size, however many cells it has. */
record CanvasPen(Canvas canvas) implements Pen {
    private static final int SMALLEST_OUTLINED_CELL = 4;
    private static final int CELL_FOR_EACH_PIXEL_OF_OUTLINE = 24;
    private static final int COLUMNS_SAMPLED_PER_PIXEL = 4;

    @Override
    public void fill(Area area, int colour) {
        canvas.fillRect(area.x(), area.y(), area.width(), area.height(), colour);
    }

    @Override
    public void outline(Area area, int thickness, int colour) {
        canvas.outlineRect(area.x(), area.y(), area.width(), area.height(), thickness, colour);
    }

    @Override
    public void write(String text, int x, int y, int colour) {
        canvas.drawText(text, x, y, 1, colour);
    }

    @Override
    public void pile(Pile pile, Camera camera, Area area) {
        Grid grid = pile.grid();
        Box box = camera.cellsIn(area).aboveFloor();
        long rowStep = Math.max(1, (long) (1 / camera.scale()));
        long columnStep = Math.max(1, rowStep / COLUMNS_SAMPLED_PER_PIXEL);
        long right = Math.min(box.right(), Grid.SKY);
        for (long x = grid.nextColumn(box.left()); x <= right; x = grid.nextColumn(x + columnStep)) {
            for (long y = grid.highestUpTo(x, box.top()); y >= box.bottom(); y = grid.highestUpTo(x, y - rowStep)) {
                cell(pile.cell(grid.slot(x, y)), camera.areaOf(new Box(x, x, y, y)), camera.scale());
            }
        }
    }

    private void cell(Cell cell, Area area, double scale) {
        int colour = Palette.of(cell.letter());
        fill(area, colour);
        if (scale < SMALLEST_OUTLINED_CELL) {
            return;
        }
        int line = 1 + (int) (scale / CELL_FOR_EACH_PIXEL_OF_OUTLINE);
        // Small cells have room for only one of the two lines between neighbours.
        int first = scale < 2 * SMALLEST_OUTLINED_CELL ? 0 : -1;
        int dark = Palette.outline(colour);
        for (int dx = first; dx <= 1; dx++) {
            for (int down = first; down <= 1; down++) {
                if ((dx != 0 || down != 0) && !cell.joins(dx, -down)) {
                    canvas.fillRect(
                            dx > 0 ? area.right() - line : area.x(),
                            down > 0 ? area.bottom() - line : area.y(),
                            dx == 0 ? area.width() : line,
                            down == 0 ? area.height() : line,
                            dark);
                }
            }
        }
    }
}
