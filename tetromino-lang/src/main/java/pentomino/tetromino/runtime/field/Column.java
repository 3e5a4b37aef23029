package pentomino.tetromino.runtime.field;

import java.util.Arrays;

/** The taken cells of one column, as bands of 64 rows in ascending order. Only bands with a cell exist. */
final class Column {
    static final int BAND_BITS = 6;
    static final int BAND_ROWS = 1 << BAND_BITS;

    /** The row below row 0, which is the answer where no cell is taken. */
    static final long FLOOR = -1;

    private static final int[] NO_INTS = {};
    private static final long[] NO_LONGS = {};

    final long x;
    private long top = FLOOR;
    private int bands;
    private int[] levels = NO_INTS;
    private int[] ids = NO_INTS;
    private long[] taken = NO_LONGS;

    Column(long x) {
        this.x = x;
    }

    boolean isEmpty() {
        return bands == 0;
    }

    /** The highest taken row that is not above y. */
    long highestUpTo(long y) {
        if (y >= top) {
            return top;
        }
        int band = bandUpTo(y);
        if (band < 0) {
            return FLOOR;
        }
        long bits = taken[band];
        if (holds(band, y)) {
            bits &= -1L >>> ~y;
            if (bits == 0) {
                if (--band < 0) {
                    return FLOOR;
                }
                bits = taken[band];
            }
        }
        return ((long) levels[band] << BAND_BITS) + (BAND_ROWS - 1 - Long.numberOfLeadingZeros(bits));
    }

    /** The cell's slot, or {@link Grid#FREE}. */
    int slot(long y) {
        if (y > top) {
            return Grid.FREE;
        }
        int band = bandUpTo(y);
        return holds(band, y) && (taken[band] >>> y & 1) != 0 ? slot(band, y) : Grid.FREE;
    }

    /** Takes a cell; see {@link Grid#take}. */
    int take(long y, Grid grid) {
        int band = bandUpTo(y);
        if (!holds(band, y)) {
            insert(++band, (int) (y >> BAND_BITS), grid.newBand(this));
        } else if ((taken[band] >>> y & 1) != 0) {
            return ~slot(band, y);
        }
        taken[band] |= 1L << y;
        top = Math.max(top, y);
        return slot(band, y);
    }

    private int slot(int band, long y) {
        return ids[band] << BAND_BITS | ((int) y & (BAND_ROWS - 1));
    }

    private boolean holds(int band, long y) {
        return band >= 0 && levels[band] == y >> BAND_BITS;
    }

    /** The highest band that starts at or below y, or -1. Nearly all work is at the top. */
    private int bandUpTo(long y) {
        int level = (int) (y >> BAND_BITS);
        if (bands == 0 || levels[bands - 1] <= level) {
            return bands - 1;
        }
        int found = Arrays.binarySearch(levels, 0, bands, level);
        return found >= 0 ? found : -found - 2;
    }

    private void insert(int band, int level, int id) {
        if (bands == levels.length) {
            int capacity = bands + bands / 2 + 2;
            levels = Arrays.copyOf(levels, capacity);
            ids = Arrays.copyOf(ids, capacity);
            taken = Arrays.copyOf(taken, capacity);
        }
        System.arraycopy(levels, band, levels, band + 1, bands - band);
        System.arraycopy(ids, band, ids, band + 1, bands - band);
        System.arraycopy(taken, band, taken, band + 1, bands - band);
        levels[band] = level;
        ids[band] = id;
        taken[band] = 0;
        bands++;
    }
}
