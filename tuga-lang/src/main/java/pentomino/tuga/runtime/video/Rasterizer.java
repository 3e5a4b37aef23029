package pentomino.tuga.runtime.video;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import pentomino.console.PixelFont;
import pentomino.support.text.SourceText;

/** Draws shapes on a page in one colour, pixel for pixel as the calculator's graphics library does. */
public record Rasterizer(Page page, int colour, boolean solid) {
    public void line(int x0, int y0, int x1, int y1) {
        int[] x = {x0, x1};
        int[] y = {y0, y1};
        if (clip(x, y)) {
            int left = x[0] > x[1] ? 1 : 0;
            trace(x[left], y[left], x[1 - left], y[1 - left]);
        }
    }

    public void rectangle(int x, int y, int width, int height) {
        int right = x + width - 1;
        int bottom = y + height - 1;
        for (int row = Math.max(y, 0); width > 0 && row <= Math.min(bottom, Page.HEIGHT - 1); row++) {
            if (solid || row == y || row == bottom) {
                page.span(x, right, row, colour);
            } else {
                page.set(x, row, colour);
                page.set(right, row, colour);
            }
        }
    }

    public void circle(int centreX, int centreY, int radius) {
        int x = 0;
        int y = radius;
        long error = 1L - radius;
        while (radius > 0 && x <= y) {
            mirror(centreX, centreY, x, y);
            mirror(centreX, centreY, y, x);
            x++;
            if (error <= 0) {
                error += 2L * x + 1;
            } else {
                y--;
                error += 2L * (x - y) + 1;
            }
        }
    }

    public void ellipse(int centreX, int centreY, int across, int down) {
        if (across > 0 && down > 0) {
            arc(centreX, centreY, across, down, false);
            arc(centreX, centreY, down, across, true);
        }
    }

    /** Recolours the area of one index around a pixel, spreading in four directions. */
    public void flood(int x, int y) {
        byte[] pixels = page.pixels();
        if (!Page.contains(x, y) || pixels[y * Page.WIDTH + x] == (byte) colour) {
            return;
        }
        byte old = pixels[y * Page.WIDTH + x];
        Deque<Integer> seeds = new ArrayDeque<>(List.of(y * Page.WIDTH + x));
        while (!seeds.isEmpty()) {
            int start = seeds.pop();
            int rowStart = start - start % Page.WIDTH;
            int end = start;
            while (end < rowStart + Page.WIDTH && pixels[end] == old) {
                end++;
            }
            while (start < end && start > rowStart && pixels[start - 1] == old) {
                start--;
            }
            Arrays.fill(pixels, start, end, (byte) colour);
            addSeeds(seeds, start - Page.WIDTH, end - Page.WIDTH, old);
            addSeeds(seeds, start + Page.WIDTH, end + Page.WIDTH, old);
        }
    }

    /** One row of opaque cells, with the glyphs on index 0. */
    public void text(int x, int y, String text) {
        int left = x;
        for (int i = 0; i < text.length() && left < Page.WIDTH; i = text.offsetByCodePoints(i, 1)) {
            if (left > -PixelFont.SIZE) {
                cell(left, y, glyphOf(text.codePointAt(i)));
            }
            left += PixelFont.SIZE;
        }
    }

    /** Moves the ends onto the screen, or returns false if the line misses it. */
    private static boolean clip(int[] x, int[] y) {
        while (!Page.contains(x[0], y[0]) || !Page.contains(x[1], y[1])) {
            if (beyondOneEdge(x, Page.WIDTH) || beyondOneEdge(y, Page.HEIGHT)) {
                return false;
            }
            int end = Page.contains(x[1], y[1]) ? 0 : 1;
            if (y[end] < 0 || y[end] >= Page.HEIGHT) {
                moveToEdge(y, x, end, Page.HEIGHT);
            } else {
                moveToEdge(x, y, end, Page.WIDTH);
            }
        }
        return true;
    }

    private static boolean beyondOneEdge(int[] ends, int size) {
        return Math.max(ends[0], ends[1]) < 0 || Math.min(ends[0], ends[1]) >= size;
    }

    private static void moveToEdge(int[] outside, int[] other, int end, int size) {
        int edge = outside[end] < 0 ? 0 : size - 1;
        long rise = (long) (other[1] - other[0]) * (edge - outside[0]);
        other[end] = other[0] + (int) Math.floorDiv(rise, outside[1] - outside[0]);
        outside[end] = edge;
    }

    private void trace(int x0, int y0, int x1, int y1) {
        int across = x1 - x0;
        int down = Math.abs(y1 - y0);
        int rowStep = y1 < y0 ? -Page.WIDTH : Page.WIDTH;
        int majorStep = across > down ? 1 : rowStep;
        int minorStep = across > down ? rowStep : 1;
        int major = Math.max(across, down);
        int minor = Math.min(across, down);
        int error = major / 2;
        int at = y0 * Page.WIDTH + x0;
        for (int i = 0; i <= major; i++) {
            page.pixels()[at] = (byte) colour;
            at += majorStep;
            error -= minor;
            if (error < 0) {
                at += minorStep;
                error += major;
            }
        }
    }

    /** In doubles, which are exact for radii up to 100000, and beyond that do not overflow as longs would. */
    private void arc(int centreX, int centreY, int a, int b, boolean turned) {
        double aa = (double) a * a;
        double bb = (double) b * b;
        double error = 2 * bb + aa * (1 - 2.0 * b);
        int y = b;
        for (int x = 0; bb * x <= aa * y; x++) {
            mirror(centreX, centreY, turned ? y : x, turned ? x : y);
            if (error >= 0) {
                error += 4 * aa * (1 - y);
                y--;
            }
            error += bb * (4.0 * x + 6);
        }
    }

    private void mirror(int centreX, int centreY, int x, int y) {
        if (solid) {
            page.span(centreX - x, centreX + x, centreY - y, colour);
            page.span(centreX - x, centreX + x, centreY + y, colour);
        } else {
            page.set(centreX - x, centreY - y, colour);
            page.set(centreX + x, centreY - y, colour);
            page.set(centreX - x, centreY + y, colour);
            page.set(centreX + x, centreY + y, colour);
        }
    }

    /** Adds the first pixel of each run of the old index within a part of a row, if that row is on the page. */
    private void addSeeds(Deque<Integer> seeds, int start, int end, byte old) {
        byte[] pixels = page.pixels();
        for (int i = start; start >= 0 && i < Math.min(end, pixels.length); i++) {
            if (pixels[i] == old && (i == start || pixels[i - 1] != old)) {
                seeds.push(i);
            }
        }
    }

    private void cell(int x, int y, char glyph) {
        for (int row = 0; row < PixelFont.SIZE; row++) {
            int bits = PixelFont.row(glyph, row);
            for (int column = 0; column < PixelFont.SIZE; column++) {
                page.set(x + column, y + row, (bits << column & 0x80) == 0 ? 0 : colour);
            }
        }
    }

    private static char glyphOf(int character) {
        return switch (character) {
            case 0x1D452 -> 'e';
            case 0x1D456 -> 'i';
            default -> SourceText.isBlank(character) ? ' ' : (char) Math.min(character, 0xFFFD);
        };
    }
}
