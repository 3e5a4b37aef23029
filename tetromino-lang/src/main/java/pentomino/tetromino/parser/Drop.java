package pentomino.tetromino.parser;

/** A piece and its path: the column where it starts, and then rows to descend to and columns to shift to, by turns. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Drop(Piece piece, int... path) {

    public static boolean isRow(int index) {
        return index % 2 == 1;
    }

    public int length() {
        return path.length;
    }

    /** A number of the path, for a structure whose origin is at x and y. */
    public long at(int index, long x, long y) {
        return path[index] + (isRow(index) ? y : x);
    }
}
