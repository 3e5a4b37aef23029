package pentomino.console;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Pixels as 0xRRGGBB, row by row from the top left. Drawing is clipped. */
public final class Canvas implements Screen {
    private final int width;
    private final int height;
    private final int[] pixels;

    public Canvas(int width, int height) {
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
    }

    public static Canvas of(Screen screen) {
        return of(screen, null);
    }

    /** Paints the screen, on the spare canvas if that has the right size. */
    public static Canvas of(Screen screen, @Nullable Canvas spare) {
        Canvas canvas = ofSize(screen.width(), screen.height(), spare);
        screen.paint(canvas);
        return canvas;
    }

    private static Canvas ofSize(int width, int height, @Nullable Canvas spare) {
        return spare != null && spare.width == width && spare.height == height ? spare : new Canvas(width, height);
    }

    @Override
    public void paint(Canvas canvas) {
        copy(canvas);
    }

    /** Makes a copy, on the spare canvas if that has the right size. */
    public Canvas copy(@Nullable Canvas spare) {
        Canvas copy = ofSize(width, height, spare);
        System.arraycopy(pixels, 0, copy.pixels, 0, pixels.length);
        return copy;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    /** The pixels themselves, not a copy. */
    public int[] pixels() {
        return pixels;
    }

    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    public int get(int x, int y) {
        return pixels[y * width + x];
    }

    public void set(int x, int y, int colour) {
        if (contains(x, y)) {
            pixels[y * width + x] = colour;
        }
    }

    public void fill(int colour) {
        Arrays.fill(pixels, colour);
    }

    public void fillRect(int x, int y, int w, int h, int colour) {
        int left = Math.max(x, 0);
        int right = (int) Math.min((long) x + w, width);
        int bottom = (int) Math.min((long) y + h, height);
        for (int row = Math.max(y, 0); row < bottom && left < right; row++) {
            Arrays.fill(pixels, row * width + left, row * width + right, colour);
        }
    }

    public void outlineRect(int x, int y, int w, int h, int thickness, int colour) {
        fillRect(x, y, w, thickness, colour);
        fillRect(x, y + h - thickness, w, thickness, colour);
        fillRect(x, y, thickness, h, colour);
        fillRect(x + w - thickness, y, thickness, h, colour);
    }

    /** Fills, with smooth edges, all points within the radius of a segment: a thick line, a capsule or a disc. */
    public void fillCapsule(double x0, double y0, double x1, double y1, double radius, int colour) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double lengthSquared = Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
        int left = Math.max(0, (int) (Math.min(x0, x1) - radius - 1));
        int right = Math.min(width - 1, (int) (Math.max(x0, x1) + radius + 1));
        int bottom = Math.min(height - 1, (int) (Math.max(y0, y1) + radius + 1));
        for (int y = Math.max(0, (int) (Math.min(y0, y1) - radius - 1)); y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                double px = x + 0.5 - x0;
                double py = y + 0.5 - y0;
                double along = Math.clamp((px * dx + py * dy) / lengthSquared, 0, 1);
                double offX = px - along * dx;
                double offY = py - along * dy;
                double cover = Math.clamp(radius + 0.5 - Math.sqrt(offX * offX + offY * offY), 0, 1);
                pixels[y * width + x] = mix(pixels[y * width + x], colour, cover);
            }
        }
    }

    /** Draws another canvas stretched over a rectangle, taking the nearest pixel. */
    public void draw(Canvas source, int x, int y, int w, int h) {
        for (int row = 0; row < h; row++) {
            int sourceY = (int) ((long) row * source.height / h);
            for (int column = 0; column < w; column++) {
                set(x + column, y + row, source.get((int) ((long) column * source.width / w), sourceY));
            }
        }
    }

    /** Draws one line of text in the console's font; a character takes 8 times the scale each way. */
    public void drawText(String text, int x, int y, int scale, int colour) {
        for (int i = 0; i < text.length(); i++) {
            int left = x + i * PixelFont.SIZE * scale;
            char character = PixelFont.nearest(text.charAt(i));
            for (int row = 0; row < PixelFont.SIZE; row++) {
                int bits = PixelFont.row(character, row);
                for (int column = 0; column < PixelFont.SIZE; column++) {
                    if ((bits << column & 0x80) != 0) {
                        fillRect(left + column * scale, y + row * scale, scale, scale, colour);
                    }
                }
            }
        }
    }

    /** The colour that lies the given share, 0 to 1, of the way from one to the other. */
    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int start = from >> shift & 0xff;
            // Math.round would make a long, which a browser has to allocate.
            mixed |= (int) (start + ((to >> shift & 0xff) - start) * share + 0.5) << shift;
        }
        return mixed;
    }
}
