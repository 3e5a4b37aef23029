package pentomino.tetromino.runtime.table;

/** For each output, the rows in which an upper cell is solid and those in which a lower one is. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Reading(long[] upper, long[] lower) {}
