package pentomino.tetromino.runtime.field;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Piece;

/**
 * Which cells of the endless field are taken. Each has a <i>slot</i>, a small number under which the grid's owner keeps what
 * is in it. No method takes time in line with a distance through empty space.
 */
public final class Grid {
    /** The slot of a cell that is not taken. */
    public static final int FREE = -1;

    /** A row above everything, where pieces start. */
    public static final long SKY = 1L << 60;

    public static final long MOST_BYTES = 512L << 20;

    /** Owners keep their slots in pages of this many bits, so that growing never copies them. */
    public static final int PAGE_BITS = 12;

    public static final int PAGE_SIZE = 1 << PAGE_BITS;

    /** The poll for work in a context, by which that can be cancelled. */
    public static final Runnable SAFEPOINT = () -> TruffleSafepoint.poll(null);

    private static final int BYTES_PER_COLUMN = 160;
    private static final int BYTES_PER_BAND = 24;
    private static final int CACHED_COLUMNS = 1024;
    private static final int STEPS_PER_POLL = 256;

    @FunctionalInterface
    public interface CellVisitor {
        /** Returns whether to go on. */
        boolean visit(long x, long y, int slot);
    }

    private final NavigableMap<Long, Column> columns = new TreeMap<>();
    /** By the low bits of x. It holds empty columns too, which the map does not. */
    private final @Nullable Column[] cache = new Column[CACHED_COLUMNS];

    private final int bytesPerBand;
    private final Runnable poll;
    private int bands;
    private long cells;
    private long bottom = SKY;
    private long top = Column.FLOOR;
    private int steps;

    /**
     * Makes an empty grid.
     *
     * @param bytesPerSlot what the owner keeps for a cell, which counts toward the limit
     * @param poll is called now and then, so that long work can be cancelled
     */
    public Grid(int bytesPerSlot, Runnable poll) {
        this.bytesPerBand = BYTES_PER_BAND + Column.BAND_ROWS * bytesPerSlot;
        this.poll = poll;
    }

    public void clear() {
        columns.clear();
        Arrays.fill(cache, null);
        bands = 0;
        cells = 0;
        bottom = SKY;
        top = Column.FLOOR;
    }

    public long cells() {
        return cells;
    }

    public Optional<Box> bounds() {
        return cells == 0 ? Optional.empty() : Optional.of(new Box(columns.firstKey(), columns.lastKey(), bottom, top));
    }

    public int slot(long x, long y) {
        return column(x).slot(y);
    }

    /** Takes a cell above the floor and returns its slot, or the slot's complement if it was taken before. */
    public int take(long x, long y) {
        int slot = column(x).take(y, this);
        if (slot >= 0) {
            cells++;
            bottom = Math.min(bottom, y);
            top = Math.max(top, y);
        }
        return slot;
    }

    /** The highest taken row of a column that is not above y; -1, the floor, if there is none. */
    public long highestUpTo(long x, long y) {
        return column(x).highestUpTo(y);
    }

    /** The first column from x on that has a cell, or {@code Long.MAX_VALUE}. */
    public long nextColumn(long x) {
        return column(x).isEmpty() ? Objects.requireNonNullElse(columns.ceilingKey(x), Long.MAX_VALUE) : x;
    }

    /** The row in which a piece that falls from y first has a taken cell or the floor under it. */
    public long landing(Piece piece, long x, long y) {
        step();
        long row = Long.MIN_VALUE;
        for (int dx = piece.left(); dx <= piece.right(); dx++) {
            int underside = piece.underside(dx);
            row = Math.max(row, column(x + dx).highestUpTo(y + underside - 1) + 1 - underside);
        }
        return row;
    }

    /** The column, from x to the target, in which a piece that shifts along row y first has a taken cell ahead of it. */
    public long contact(Piece piece, long x, long y, long target) {
        step();
        if (y - Piece.RADIUS > top) {
            return target;
        }
        int direction = target < x ? -1 : 1;
        long at = x;
        while (at != target && !touches(piece, at + direction, y)) {
            step();
            at = acrossGap(at + direction, target, direction);
        }
        return at;
    }

    /** Visits the taken cells of a box, and returns whether the visitor saw them all. */
    public boolean visit(Box box, CellVisitor visitor) {
        long lowest = Math.max(box.bottom(), 0);
        for (long x = nextColumn(box.left()); x <= box.right(); x = x == box.right() ? x + 1 : nextColumn(x + 1)) {
            step();
            Column column = column(x);
            for (long y = column.highestUpTo(box.top()); y >= lowest; y = column.highestUpTo(y - 1)) {
                if (!visitor.visit(x, y, column.slot(y))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Counts a small piece of work toward the next poll. */
    public void step() {
        if (++steps % STEPS_PER_POLL == 0) {
            poll.run();
        }
    }

    int newBand(Column column) {
        if ((long) bands * bytesPerBand + (long) columns.size() * BYTES_PER_COLUMN > MOST_BYTES) {
            throw ProgramError.unlocated("the pile is too large: its " + cells + " cells in " + columns.size()
                    + " columns have reached the limit of " + (MOST_BYTES >> 20) + " MiB");
        }
        if (column.isEmpty()) {
            columns.put(column.x, column);
        }
        return bands++;
    }

    private boolean touches(Piece piece, long x, long y) {
        for (int block = 0; block < Piece.BLOCKS; block++) {
            if (slot(x + piece.x(block), y + piece.y(block)) != FREE) {
                return true;
            }
        }
        return false;
    }

    /** How far any piece at x gets toward the target before it comes near a column with cells. */
    private long acrossGap(long x, long target, int direction) {
        if (Math.abs(target - x) < 4 * Piece.RADIUS || !column(x).isEmpty()) {
            return x;
        }
        Long next = direction > 0 ? columns.ceilingKey(x - Piece.RADIUS) : columns.floorKey(x + Piece.RADIUS);
        return next == null
                ? target
                : Math.clamp(next - direction * (Piece.RADIUS + 1L), Math.min(x, target), Math.max(x, target));
    }

    private Column column(long x) {
        Column cached = cache[(int) x & (CACHED_COLUMNS - 1)];
        return cached != null && cached.x == x ? cached : lookUp(x);
    }

    private Column lookUp(long x) {
        Column found = columns.get(x);
        Column column = found == null ? new Column(x) : found;
        cache[(int) x & (CACHED_COLUMNS - 1)] = column;
        return column;
    }
}
