package pentomino.ptml.runtime.video;

import java.util.Arrays;
import pentomino.ptml.runtime.values.Errors;

/** The 256 colours. */
public final class Palette {
    public static final int SIZE = 256;

    private static final int WHITE = 0xffffff;

    /** The channels, lowest byte first. */
    public enum Channel {
        BLUE,
        GREEN,
        RED;

        private int shift() {
            return ordinal() * Byte.SIZE;
        }
    }

    private final SnapshotArray<int[]> colours;

    Palette(SnapshotArray.Counter snapshots) {
        colours = new SnapshotArray<>(snapshots, int[]::new, SIZE);
        set(1, WHITE);
    }

    static boolean has(int index) {
        return index >= 0 && index < SIZE;
    }

    static int check(int index) {
        if (!has(index)) {
            throw Errors.of("Invalid palette index", index);
        }
        return index;
    }

    public int get(int index) {
        return colours.live()[check(index)];
    }

    public int get(int index, Channel channel) {
        return get(index) >> channel.shift() & 0xff;
    }

    public void set(int index, int rgb) {
        check(index);
        if (rgb < 0 || rgb > WHITE) {
            throw Errors.of("Invalid color RGB definition", rgb + " is not from 0 to &hFFFFFF");
        }
        colours.edit(index, index + 1)[index] = rgb;
    }

    public void set(int index, Channel channel, int level) {
        set(index, (get(index) & ~(0xff << channel.shift())) | Math.clamp(level, 0, 0xff) << channel.shift());
    }

    public void clear() {
        Arrays.fill(colours.edit(0, SIZE), 0);
    }

    int drawn(int index) {
        return colours.drawnAt(index)[index];
    }
}
