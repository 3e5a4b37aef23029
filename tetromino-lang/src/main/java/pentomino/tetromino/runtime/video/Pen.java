package pentomino.tetromino.runtime.video;

import pentomino.console.PixelFont;
import pentomino.tetromino.runtime.field.Pile;

/** What a canvas and an SVG file can both draw. */
interface Pen {
    /** The width of every character, and the height of a line. */
    int LETTER = PixelFont.SIZE;

    void fill(Area area, int colour);

    /** A line along the inside of an area's edge. */
    void outline(Area area, int thickness, int colour);

    /** Writes from a top left corner. */
    void write(String text, int x, int y, int colour);

    /** Draws the solid cells within an area. */
    void pile(Pile pile, Camera camera, Area area);
}
