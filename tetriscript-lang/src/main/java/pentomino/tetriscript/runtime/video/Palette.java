package pentomino.tetriscript.runtime.video;

import pentomino.console.Canvas;
import pentomino.console.PixelFont;
import pentomino.tetriscript.field.Colour;
import pentomino.tetriscript.field.Triplet;

/** The colours of the picture, and the block that everything is built of. */
public final class Palette {
    static final int BACKGROUND = 0x12141f;
    static final int PANEL = 0x1d2133;
    static final int WELL = 0x080910;
    static final int OPCODE_COLUMNS = 0x141829;
    static final int LINE = 0x3a4163;
    static final int DIM = 0x7f88b0;
    static final int TEXT = 0xe8ebfa;
    static final int ACCENT = 0xffd84a;
    static final int FAULT = 0xff5a66;
    static final int WHITE = 0xffffff;

    /** By the ordinal of a {@link Colour}. */
    private static final int[] PIECES = {0x2fd5e8, 0x3e6bf2, 0xf7932b, 0xf5d831, 0x4ccf52, 0xad55e8, 0xee4150};

    private Palette() {}

    public static int of(Colour colour) {
        return PIECES[colour.ordinal()];
    }

    static void block(Canvas canvas, int x, int y, int size, int colour) {
        int bevel = Math.max(1, size / 8);
        canvas.fillRect(x, y, size, size, Canvas.mix(colour, 0, 0.45));
        canvas.fillRect(x, y, size - bevel, size - bevel, Canvas.mix(colour, WHITE, 0.45));
        canvas.fillRect(x + bevel, y + bevel, size - 2 * bevel, size - 2 * bevel, colour);
    }

    static void triplet(Canvas canvas, int x, int y, int size, Triplet triplet) {
        block(canvas, x, y, size, of(triplet.first()));
        block(canvas, x + size, y, size, of(triplet.second()));
        block(canvas, x + 2 * size, y, size, of(triplet.third()));
    }

    static void centred(Canvas canvas, String text, int middle, int y, int scale, int colour) {
        canvas.drawText(text, middle - text.length() * PixelFont.SIZE * scale / 2, y, scale, colour);
    }
}
