package pentomino.tetromino.runtime.memorycode;

import pentomino.console.Canvas;
import pentomino.tetromino.runtime.video.Palette;

/** Paints bytes in rows of eight, each row after its address. */
public final class HexPanel {
    public static final int ROW_HEIGHT = 10;

    private static final int COLUMNS = 8;
    private static final int ADDRESS_WIDTH = 22;
    private static final int BYTE_WIDTH = 19;

    public static final int WIDTH = ADDRESS_WIDTH + COLUMNS * BYTE_WIDTH;

    private HexPanel() {}

    /** Paints as many as fit in the rows, which are at most 32. */
    public static void paint(Canvas canvas, int left, int top, int rows, byte[] bytes) {
        for (int i = 0; i < Math.min(bytes.length, rows * COLUMNS); i++) {
            int y = top + i / COLUMNS * ROW_HEIGHT;
            if (i % COLUMNS == 0) {
                canvas.drawText(Hex.digits(i, 2), left, y, 1, Palette.OUTPUT);
            }
            int colour = bytes[i] == 0 ? Palette.FAINT_TEXT : Palette.TEXT;
            canvas.drawText(Hex.digits(bytes[i], 2), left + ADDRESS_WIDTH + i % COLUMNS * BYTE_WIDTH, y, 1, colour);
        }
    }
}
