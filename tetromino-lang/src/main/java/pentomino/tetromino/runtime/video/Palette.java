package pentomino.tetromino.runtime.video;

import pentomino.console.Canvas;

/** The colours of the original's editor, and those of what is drawn around the pile. */
public final class Palette {
    public static final int EMPTY = 0x2b2b2b;
    public static final int GRID = 0x333333;
    public static final int FLOOR = 0x45474d;
    public static final int PANEL = 0x1b1b1d;
    public static final int TEXT = 0xe8e8e8;
    public static final int FAINT_TEXT = 0x9a9aa0;
    public static final int INPUT = 0xfffff0;
    public static final int OUTPUT = 0xff9de2;

    private static final String LETTERS = "TJZOSLI#";
    private static final int[] COLOURS = {0xba08ff, 0x0072ff, 0xff113c, 0xffde00, 0x68ff06, 0xff7308, 0x04e6ff, INPUT};

    private Palette() {}

    /** The colour of a piece's type letter, or of {@code #}. */
    public static int of(char letter) {
        return COLOURS[LETTERS.indexOf(letter)];
    }

    public static int outline(int colour) {
        return Canvas.mix(colour, 0, 0.6);
    }
}
