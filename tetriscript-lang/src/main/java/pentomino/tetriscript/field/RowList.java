package pentomino.tetriscript.field;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A field's rows as a linked list, so that one is taken out of any depth in constant time. New rows come only at the
 * top, so of two rows the higher has the greater id. They are packed in pages of ints, as there may be ten million.
 */
final class RowList {
    /** The id of a row that stands for the floor. Above the top row comes the floor again. */
    static final int FLOOR = 0;

    static final int MOST_MEBIBYTES = 320;

    private static final int BELOW = 0;
    private static final int ABOVE = 1;
    private static final int FILLED = 2;
    private static final int CELLS = 3;
    private static final int REMOVED = -1;
    private static final int CELL_BITS = 4;
    private static final int CELL_MASK = (1 << CELL_BITS) - 1;
    private static final int CELLS_PER_INT = Integer.SIZE / CELL_BITS;
    private static final int ROWS_PER_PAGE = 1024;

    private final int width;
    private final int intsPerRow;
    private int[][] pages = new int[1][];
    private int nextId;
    private int size;

    RowList(int width) {
        this.width = width;
        this.intsPerRow = CELLS + Math.ceilDiv(width, CELLS_PER_INT);
        allocate();
    }

    int size() {
        return size;
    }

    boolean isOverLimit() {
        return (long) nextId * intsPerRow * Integer.BYTES > (long) MOST_MEBIBYTES << 20;
    }

    int top() {
        return below(FLOOR);
    }

    /** For a removed row, what was below it then. */
    int below(int row) {
        return get(row, BELOW);
    }

    int above(int row) {
        return get(row, ABOVE);
    }

    boolean isFull(int row) {
        return get(row, FILLED) == width;
    }

    boolean isRemoved(int row) {
        return get(row, FILLED) == REMOVED;
    }

    @Nullable
    Colour cell(int row, int column) {
        int code = (get(row, CELLS + column / CELLS_PER_INT) >>> shift(column)) & CELL_MASK;
        return code == 0 ? null : Colour.ALL.get(code - 1);
    }

    void fill(int row, int column, Colour colour) {
        int[] page = pages[row / ROWS_PER_PAGE];
        page[start(row) + CELLS + column / CELLS_PER_INT] |= (colour.ordinal() + 1) << shift(column);
        page[start(row) + FILLED]++;
    }

    int addOnTop() {
        int row = allocate();
        link(top(), row);
        link(row, FLOOR);
        size++;
        return row;
    }

    void remove(int row) {
        link(below(row), above(row));
        set(row, FILLED, REMOVED);
        size--;
    }

    private int allocate() {
        if (nextId % ROWS_PER_PAGE == 0) {
            int page = nextId / ROWS_PER_PAGE;
            if (page == pages.length) {
                pages = Arrays.copyOf(pages, 2 * page);
            }
            pages[page] = new int[ROWS_PER_PAGE * intsPerRow];
        }
        return nextId++;
    }

    private void link(int lower, int upper) {
        set(lower, ABOVE, upper);
        set(upper, BELOW, lower);
    }

    private int get(int row, int slot) {
        return pages[row / ROWS_PER_PAGE][start(row) + slot];
    }

    private void set(int row, int slot, int value) {
        pages[row / ROWS_PER_PAGE][start(row) + slot] = value;
    }

    private int start(int row) {
        return row % ROWS_PER_PAGE * intsPerRow;
    }

    private static int shift(int column) {
        return column % CELLS_PER_INT * CELL_BITS;
    }
}
