package pentomino.tuga.runtime.video;

import java.util.Arrays;
import java.util.HexFormat;
import pentomino.console.Canvas;
import pentomino.console.Screen;

/** The icon of a program's header: 16 by 16 pixels, each a hex digit that is one of BASIC's colours. */
public record HeaderIcon(String digits) implements Screen {
    private static final int SIDE = 16;
    private static final int BLACK = 3;

    /** Digit 0 is no colour, and shows as white. */
    private static final int[] COLOURS = {
        0xffffff, 0x0000ff, 0xff0000, 0x000000, 0xff00ff, 0x009e00, 0xff8e21, 0xb52000,
        0x000084, 0x0092ff, 0xffff00, 0xffffff, 0xe7e3e7, 0xc6c3c6, 0x8c8a8c, 0x525552
    };

    @Override
    public int width() {
        return SIDE;
    }

    @Override
    public int height() {
        return SIDE;
    }

    @Override
    public void paint(Canvas canvas) {
        Arrays.setAll(canvas.pixels(), pixel -> COLOURS[colourOf(pixel)]);
    }

    /** An icon of just 64 digits is the older kind, with one bit for each pixel. */
    private int colourOf(int pixel) {
        if (digits.length() == SIDE * SIDE / 4) {
            return (digit(pixel / 4) << pixel % 4 & 8) == 0 ? 0 : BLACK;
        }
        return pixel < digits.length() ? digit(pixel) : 0;
    }

    private int digit(int index) {
        return HexFormat.fromHexDigit(digits.charAt(index));
    }
}
