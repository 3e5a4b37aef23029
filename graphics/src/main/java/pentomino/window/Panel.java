package pentomino.window;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import pentomino.console.Canvas;
import pentomino.console.PixelFont;

/**
 * A box of text over the picture.
 *
 * @param scale window pixels for each of its own; if empty, what suits the window's width
 */
record Panel(Place place, Style style, String text, OptionalInt scale) {
    /** What stays free at the window's edges, in window pixels. */
    static final int MARGIN = 8;

    private static final int PADDING = 6;
    private static final int LINE_HEIGHT = 11;
    private static final int MOST_LINES = 40;
    private static final int TEXT = 0xf2f2f2;

    /** Where a panel sits, as its share of the free room to its left and above it. */
    enum Place {
        TOP_LEFT(0, 0),
        TOP_RIGHT(1, 0),
        BOTTOM_LEFT(0, 1),
        BOTTOM_RIGHT(1, 1),
        CENTRE(0.5f, 0.5f);

        final float across;
        final float down;

        Place(float across, float down) {
            this.across = across;
            this.down = down;
        }
    }

    enum Style {
        PLAIN(0x15171e, 0x15171e),
        DIALOG(0x15171e, 0x04e6ff),
        ERROR(0x2a0c12, 0xff113c);

        final int background;
        final int border;

        Style(int background, int border) {
            this.background = background;
            this.border = border;
        }
    }

    Panel(Place place, Style style, String text) {
        this(place, style, text, OptionalInt.empty());
    }

    /** How many characters a line can have in a window of that width. */
    static int columnsIn(int width, int scale) {
        return Math.max(1, ((width - 2 * MARGIN) / scale - 2 * PADDING) / PixelFont.SIZE);
    }

    static int rowsIn(int height, int scale) {
        return Math.clamp(
                ((height - 2 * MARGIN) / scale - 2 * PADDING - PixelFont.SIZE) / LINE_HEIGHT + 1, 1, MOST_LINES);
    }

    /** Paints the panel at most that many characters wide, folding long lines. */
    Canvas paint(int room) {
        List<String> lines = lines(room);
        int columns = lines.stream().mapToInt(String::length).max().orElse(0);
        Canvas canvas = new Canvas(
                columns * PixelFont.SIZE + 2 * PADDING,
                (lines.size() - 1) * LINE_HEIGHT + PixelFont.SIZE + 2 * PADDING);
        canvas.fill(style.background);
        canvas.outlineRect(0, 0, canvas.width(), canvas.height(), 1, style.border);
        for (int i = 0; i < lines.size(); i++) {
            canvas.drawText(lines.get(i), PADDING, PADDING + i * LINE_HEIGHT, 1, TEXT);
        }
        return canvas;
    }

    /** A source line with a caret below it is cut around the caret, since folding would part them. */
    List<String> lines(int columns) {
        List<String> lines = new ArrayList<>(text.lines().limit(MOST_LINES).toList());
        for (int i = 1; i < lines.size(); i++) {
            String quoted = lines.get(i - 1);
            String caret = lines.get(i);
            if (caret.strip().matches("\\^+")) {
                int longest = Math.max(quoted.length(), caret.length());
                int start = Math.clamp(caret.indexOf('^') - columns / 2, 0, Math.max(0, longest - columns));
                int end = Math.min(quoted.length(), start + columns);
                lines.set(i - 1, quoted.substring(Math.min(start, end), end));
                lines.set(i, caret.substring(start, Math.min(caret.length(), start + columns)));
            }
        }
        return PixelFont.fold(String.join("\n", lines), columns, MOST_LINES);
    }
}
