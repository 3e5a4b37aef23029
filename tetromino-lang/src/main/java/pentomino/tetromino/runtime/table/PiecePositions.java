package pentomino.tetromino.runtime.table;

import java.util.Arrays;

/** Where a falling piece is: each place with the rows of the table in which it is there. */
final class PiecePositions {
    private final RowSets sets;
    private long[] xs = new long[4];
    private long[] ys = new long[4];
    private long[] rows = new long[4];
    private int size;

    PiecePositions(RowSets sets) {
        this.sets = sets;
    }

    int size() {
        return size;
    }

    long x(int index) {
        return xs[index];
    }

    long y(int index) {
        return ys[index];
    }

    long rows(int index) {
        return rows[index];
    }

    void clear() {
        size = 0;
    }

    /** Rows that meet again go on together, so a long path does not multiply the places. */
    void add(long x, long y, long set) {
        if (set == RowSets.NONE) {
            return;
        }
        for (int i = 0; i < size; i++) {
            if (xs[i] == x && ys[i] == y) {
                rows[i] = sets.or(rows[i], set);
                return;
            }
        }
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
        }
        xs[size] = x;
        ys[size] = y;
        rows[size++] = set;
    }
}
