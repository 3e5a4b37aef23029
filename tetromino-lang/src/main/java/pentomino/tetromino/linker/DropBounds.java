package pentomino.tetromino.linker;

import pentomino.tetromino.parser.Drop;

/**
 * The extremes of some drops, by which a fault among billions is found without going through them.
 *
 * @param leftmostBlock the leftmost column that a block can be in
 * @param longestPath the most numbers that one drop has
 */
public record DropBounds(
        long lowestColumn, long highestColumn, long lowestRow, long highestRow, long leftmostBlock, int longestPath) {
    /** Beyond any sum of offsets, so that the extremes of nothing stay those of nothing. */
    private static final long FAR = 1L << 60;

    static final DropBounds NONE = new DropBounds(FAR, -FAR, FAR, -FAR, FAR, 0);

    static DropBounds of(Drop drop) {
        long left = FAR;
        long right = -FAR;
        long bottom = FAR;
        long top = -FAR;
        for (int i = 0; i < drop.length(); i++) {
            long number = drop.at(i, 0, 0);
            if (Drop.isRow(i)) {
                bottom = Math.min(bottom, number);
                top = Math.max(top, number);
            } else {
                left = Math.min(left, number);
                right = Math.max(right, number);
            }
        }
        return new DropBounds(left, right, bottom, top, left + drop.piece().left(), drop.length());
    }

    DropBounds moved(long x, long y) {
        return new DropBounds(
                lowestColumn + x, highestColumn + x, lowestRow + y, highestRow + y, leftmostBlock + x, longestPath);
    }

    DropBounds union(DropBounds other) {
        return new DropBounds(
                Math.min(lowestColumn, other.lowestColumn),
                Math.max(highestColumn, other.highestColumn),
                Math.min(lowestRow, other.lowestRow),
                Math.max(highestRow, other.highestRow),
                Math.min(leftmostBlock, other.leftmostBlock),
                Math.max(longestPath, other.longestPath));
    }

    boolean leaves32Bits() {
        return Math.min(lowestColumn, lowestRow) < Integer.MIN_VALUE
                || Math.max(highestColumn, highestRow) > Integer.MAX_VALUE;
    }
}
