package pentomino.tetromino.runtime.table;

/** For each output, the rows in which an upper cell is solid and those in which a lower one is. */
final class Reading {
    final long[] upper;
    final long[] lower;

    Reading(long[] upper, long[] lower) {
        this.upper = upper;
        this.lower = lower;
    }
}
