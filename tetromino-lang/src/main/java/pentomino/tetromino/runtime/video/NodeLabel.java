package pentomino.tetromino.runtime.video;

import pentomino.console.Canvas;
import pentomino.tetromino.parser.Syntax;

/**
 * A name in a small box, which is lit for a 1.
 *
 * @param input the index of the input that a click flips, or {@link #NO_INPUT}
 */
record NodeLabel(String text, boolean lit, int colour, int input) {
    static final int NO_INPUT = -1;
    static final int HEIGHT = Pen.LETTER + 8;

    private static final int PADDING = 4;
    private static final int LONGEST_NAME = 16;

    /** A tag at its place in a picture. */
    record Placed(NodeLabel tag, Area area) {
        void draw(Pen pen) {
            pen.fill(area, tag.lit ? tag.colour : Palette.PANEL);
            pen.outline(area, 1, tag.lit ? tag.colour : Canvas.mix(tag.colour, Palette.PANEL, 0.5));
            pen.write(tag.text, area.x() + PADDING, area.y() + PADDING, tag.lit ? Palette.PANEL : tag.colour);
        }
    }

    static NodeLabel of(Syntax.Terminal terminal, char value, int input) {
        String name = terminal.name();
        String shown = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 2) + ".." : name;
        return new NodeLabel(
                shown + "=" + value, value == '1', input == NO_INPUT ? Palette.OUTPUT : Palette.INPUT, input);
    }

    int width() {
        return text.length() * Pen.LETTER + 2 * PADDING;
    }

    Placed at(int x, int y) {
        return new Placed(this, new Area(x, y, width(), HEIGHT));
    }
}
