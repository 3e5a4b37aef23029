package pentomino.tetromino.runtime.table;

/** A way to hold a set of a table's rows in a {@code long}. The empty set is always {@link #NONE}. */
interface RowSets {
    long NONE = 0;

    long all();

    long and(long a, long b);

    long or(long a, long b);

    long minus(long a, long b);
}
