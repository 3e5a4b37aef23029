package pentomino.tuga.runtime.video;

import java.util.Arrays;

/** One page of the screen: a palette index for each pixel. All drawing is clipped. */
public final class Page {
    public static final int WIDTH = 320;
    public static final int HEIGHT = 240;

    private final byte[] pixels = new byte[WIDTH * HEIGHT];

    static boolean contains(int x, int y) {
        return x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
    }

    public void clear(int index) {
        Arrays.fill(pixels, (byte) index);
    }

    public void copyFrom(Page other) {
        System.arraycopy(other.pixels, 0, pixels, 0, pixels.length);
    }

    byte[] pixels() {
        return pixels;
    }

    void set(int x, int y, int index) {
        if (contains(x, y)) {
            pixels[y * WIDTH + x] = (byte) index;
        }
    }

    /** Sets a row's pixels from left to right, both included. */
    void span(int left, int right, int y, int index) {
        if (y >= 0 && y < HEIGHT && left < WIDTH && right >= 0) {
            Arrays.fill(pixels, y * WIDTH + Math.max(left, 0), y * WIDTH + Math.min(right + 1, WIDTH), (byte) index);
        }
    }
}
