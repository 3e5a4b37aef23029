package pentomino.support.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A rectangle of an image file. All coordinates are the file's, so that a message can name a place in a paint program.
 *
 * @param name ASCII letters, digits and underscores, with a letter first
 * @param argb the whole file, row by row
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Picture(String name, int[] argb, int fileWidth, int left, int top, int width, int height) {
    /** The colour of a pixel that is more transparent than not. Any other is 0xRRGGBB. */
    public static final int TRANSPARENT = -1;

    /** One pixel of the file. */
    public record Pixel(int x, int y, int argb) {
        public int alpha() {
            return argb >>> 24;
        }

        public int colour() {
            return alpha() < 128 ? TRANSPARENT : argb & 0xffffff;
        }
    }

    /** A whole file, row by row. */
    public Picture(String name, int width, int[] argb) {
        this(name, argb, width, 0, 0, width, argb.length / width);
    }

    /** Row by row. */
    public Stream<Pixel> pixels() {
        return IntStream.range(0, width * height).mapToObj(i -> {
            int x = left + i % width;
            int y = top + i / width;
            return new Pixel(x, y, argb[y * fileWidth + x]);
        });
    }

    /** Its parts, row by row, with numbers from 0 after their names. Those at the right and the bottom may be smaller. */
    public List<Picture> cut(int partWidth, int partHeight) {
        List<Picture> parts = new ArrayList<>();
        for (int y = 0; y < height; y += partHeight) {
            for (int x = 0; x < width; x += partWidth) {
                parts.add(new Picture(
                        name + "_" + parts.size(),
                        argb,
                        fileWidth,
                        left + x,
                        top + y,
                        Math.min(partWidth, width - x),
                        Math.min(partHeight, height - y)));
            }
        }
        return parts;
    }
}
