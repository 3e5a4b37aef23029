package pentomino.console.record;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;

/** Writes the GIF format. Of each picture it stores only the rectangle that changed, with a palette of its own. */
final class GifWriter {
    static final int SHORTEST_DELAY = 2;

    private static final int DELAY_OFFSET = 4;
    private static final int MOST_COLOURS = 256;
    private static final int EXTENSION = 0x21;
    private static final int GRAPHIC_CONTROL = 0xf9;
    private static final int APPLICATION = 0xff;
    private static final int IMAGE = 0x2c;
    private static final int TRAILER = 0x3b;
    private static final int KEEP_PICTURE = 1 << 2;
    private static final int HAS_PALETTE = 0x80;

    private record Area(int left, int top, int width, int height) {}

    /** Where a picture is in the file, and when it comes into view. */
    private record Written(long offset, long time) {}

    private final OutputStream target;

    /** The picture that is being encoded. */
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private final List<Written> pictures = new ArrayList<>();
    private long length;
    private long duration;
    private @Nullable Canvas shown;

    GifWriter(OutputStream target) {
        this.target = target;
    }

    /** All pictures must have one size. The delay is in hundredths of a second. */
    void write(Canvas picture, int delay) throws IOException {
        if (length == 0) {
            writeHeader(picture);
        }
        pictures.add(new Written(length + out.size(), duration));
        duration += delay;
        Area area = shown == null ? new Area(0, 0, picture.width(), picture.height()) : changedArea(shown, picture);
        shown = picture.copy(shown);
        byte[] indexes = new byte[area.width() * area.height()];
        List<Integer> palette = index(picture, area, indexes);
        int bits = Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(palette.size() - 1));
        writeBytes(EXTENSION, GRAPHIC_CONTROL, 4, KEEP_PICTURE, delay, delay >> 8, 0, 0, IMAGE);
        writeShorts(area.left(), area.top(), area.width(), area.height());
        out.write(HAS_PALETTE | (bits - 1));
        for (int i = 0; i < 1 << bits; i++) {
            int colour = i < palette.size() ? palette.get(i) : 0;
            writeBytes(colour >> 16, colour >> 8, colour);
        }
        new LzwWriter(out, bits).write(indexes);
        length += out.size();
        out.writeTo(target);
        out.reset();
    }

    /** Takes back all that is shown from that time on, and returns how long the rest lasts. */
    long cutAt(long time, WrittenFile file) throws IOException {
        while (!pictures.isEmpty() && pictures.getLast().time() + SHORTEST_DELAY > time) {
            Written dropped = pictures.removeLast();
            length = dropped.offset();
            duration = dropped.time();
        }
        file.truncate(length);
        if (duration > time) {
            long delay = time - pictures.getLast().time();
            file.overwrite(pictures.getLast().offset() + DELAY_OFFSET, new byte[] {(byte) delay, (byte) (delay >> 8)});
            duration = time;
        }
        shown = null;
        return duration;
    }

    void finish() throws IOException {
        target.write(TRAILER);
    }

    private void writeHeader(Canvas picture) throws IOException {
        out.write("GIF89a".getBytes(StandardCharsets.US_ASCII));
        writeShorts(picture.width(), picture.height());
        writeBytes(0x70, 0, 0, EXTENSION, APPLICATION, 11);
        out.write("NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII));
        writeBytes(3, 1, 0, 0, 0); // loop for ever
    }

    private static Area changedArea(Canvas before, Canvas after) {
        int width = after.width();
        int left = width;
        int right = 0;
        int top = -1;
        int bottom = 0;
        for (int y = 0; y < after.height(); y++) {
            int start = y * width;
            int first = Arrays.mismatch(before.pixels(), start, start + width, after.pixels(), start, start + width);
            if (first >= 0) {
                int last = width - 1;
                while (last > right && before.get(last, y) == after.get(last, y)) {
                    last--;
                }
                left = Math.min(left, first);
                right = last;
                top = top < 0 ? y : top;
                bottom = y;
            }
        }
        return top < 0 ? new Area(0, 0, 1, 1) : new Area(left, top, right - left + 1, bottom - top + 1);
    }

    /** Fills in the indexes and returns the palette. With too many colours, their low bits go until they fit. */
    private static List<Integer> index(Canvas picture, Area area, byte[] indexes) {
        for (int droppedBits = 0; ; droppedBits++) {
            int mask = (0xff << droppedBits & 0xff) * 0x010101;
            Map<Integer, Integer> indexByColour = new HashMap<>();
            List<Integer> palette = new ArrayList<>();
            int previous = -1;
            int index = 0;
            for (int i = 0; i < indexes.length && palette.size() <= MOST_COLOURS; i++) {
                int colour = picture.get(area.left() + i % area.width(), area.top() + i / area.width());
                if (colour != previous) {
                    previous = colour;
                    index = indexByColour.computeIfAbsent(colour & mask, key -> palette.size());
                    if (index == palette.size()) {
                        palette.add(colour);
                    }
                }
                indexes[i] = (byte) index;
            }
            if (palette.size() <= MOST_COLOURS) {
                return palette;
            }
        }
    }

    private void writeBytes(int... bytes) {
        for (int value : bytes) {
            out.write(value);
        }
    }

    private void writeShorts(int... shorts) {
        for (int value : shorts) {
            writeBytes(value, value >> 8);
        }
    }
}
