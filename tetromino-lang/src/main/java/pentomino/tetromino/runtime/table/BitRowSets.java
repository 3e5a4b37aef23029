package pentomino.tetromino.runtime.table;

/** Sets of 64 consecutive rows, with a bit for each. */
final class BitRowSets implements RowSets {
    /** How many of a row number's bits choose the lane. */
    static final int BITS = 6;

    static final int COUNT = 1 << BITS;

    private static final long[] WITH_BIT = {
        0xaaaaaaaaaaaaaaaaL,
        0xccccccccccccccccL,
        0xf0f0f0f0f0f0f0f0L,
        0xff00ff00ff00ff00L,
        0xffff0000ffff0000L,
        0xffffffff00000000L
    };

    /** The rows of a block whose numbers have this bit set. */
    static long withBit(int bit, int block) {
        return bit < BITS ? WITH_BIT[bit] : -(long) (block >> (bit - BITS) & 1);
    }

    @Override
    public long all() {
        return -1;
    }

    @Override
    public long and(long a, long b) {
        return a & b;
    }

    @Override
    public long or(long a, long b) {
        return a | b;
    }

    @Override
    public long minus(long a, long b) {
        return a & ~b;
    }
}
