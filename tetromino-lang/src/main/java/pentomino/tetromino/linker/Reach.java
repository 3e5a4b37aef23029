package pentomino.tetromino.linker;

import pentomino.tetromino.parser.Drop;

/**
 * The extremes of some drops, by which a fault among billions is found without going through them.
 *
 * @param leftmostBlock the leftmost column that a block can be in
 * @param longestPath the most numbers that one drop has
 */
public record Reach(
        long lowestColumn, long highestColumn, long lowestRow, long highestRow, long leftmostBlock, int longestPath) {
    /** Beyond any sum of offsets, so that the extremes of nothing stay those of nothing. */
    private static final long FAR = 1L << 60;

    static final Reach NONE = new Reach(FAR, -FAR, FAR, -FAR, FAR, 0);

    static Reach of(Drop drop) {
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
        return new Reach(left, right, bottom, top, left + drop.piece().left(), drop.length());
    }

    Reach moved(long x, long y) {
        return new Reach(
                lowestColumn + x, highestColumn + x, lowestRow + y, highestRow + y, leftmostBlock + x, longestPath);
    }

    Reach union(Reach other) {
        return new Reach(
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
