package pentomino.cgl.runtime.video;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pentomino.console.Canvas;
import pentomino.console.FixedScreen;

/** The one-bit screen. */
public final class CglScreen extends FixedScreen {
    static final int BLACK = 0x212121;
    static final int WHITE = 0x757575;

    private final int wordsPerRow;
    /** A set bit is black. Each row has a spare word at either end, which takes what hangs over the edge. */
    private final long[] words;

    public CglScreen(int width, int height) {
        super(width, height);

        this.wordsPerRow = Math.ceilDiv(width, Long.SIZE) + 2;
        this.words = new long[wordsPerRow * height];
    }

    @TruffleBoundary
    public void clear() {
        Arrays.fill(words, 0);
    }

    @TruffleBoundary
    public void display(Shape shape, long left, long top) {
        if (left >= width || top >= height || left <= -shape.width() || top <= -shape.height()) {
            return;
        }
        for (Shape.Strip strip : shape.strips()) {
            int x = (int) left + strip.x();
            int y = (int) top + strip.y();
            if (y >= 0 && y < height && x > -Long.SIZE && x < width) {
                int word = wordAt(x, y);
                words[word] = (words[word] & ~(strip.painted() << x)) | (strip.black() << x);
                // Two shifts, because Java would take a single one by 64 as one by 0.
                words[word + 1] = (words[word + 1] & ~(strip.painted() >>> 1 >>> ~x)) | (strip.black() >>> 1 >>> ~x);
            }
        }
    }

    @Override
    public void paint(Canvas canvas) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                canvas.set(x, y, colourAt(x, y));
            }
        }
    }

    int colourAt(int x, int y) {
        return isBlack(x, y) ? BLACK : WHITE;
    }

    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            StringBuilder row = new StringBuilder(width);
            for (int x = 0; x < width; x++) {
                row.append(isBlack(x, y) ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }

    private boolean isBlack(int x, int y) {
        return (words[wordAt(x, y)] >>> x & 1) != 0;
    }

    private int wordAt(int x, int y) {
        return y * wordsPerRow + 1 + (x >> 6);
    }
}
