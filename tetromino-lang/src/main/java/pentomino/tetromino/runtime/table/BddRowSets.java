package pentomino.tetromino.runtime.table;

import java.util.Arrays;

/**
 * Sets of any rows, as reduced and shared binary decision diagrams over the bits of a row's number, highest bit first. A set
 * is the number of its diagram's first node.
 */
final class BddRowSets implements RowSets {
    /** The diagrams need more nodes than they were allowed. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLarge() {
            super(null, null, false, false);
        }
    }

    private static final int EMPTY = 0;
    private static final int FULL = 1;
    private static final int AND = 0;
    private static final int OR = 1;
    private static final int MINUS = 2;
    private static final int FIRST_CAPACITY = 1 << 12;

    private final int mostNodes;
    private int count = 2;
    /** For each node, the bit that it tests, and where it goes if that is clear and if it is set. */
    private int[] bits = {-1, -1}, lows = {EMPTY, FULL}, highs = {EMPTY, FULL};
    /** For each node that tests a lane's bit, its set as {@link BitRowSets}. */
    private long[] lanes = {0, -1};
    /** The nodes by their contents, in open addressing. */
    private int[] unique = {};
    /** Recent operations and their results; a newer one takes the place of an older. */
    private long[] questions = {};

    private int[] answers = {};

    BddRowSets(int mostNodes) {
        this.mostNodes = mostNodes;
        resize(FIRST_CAPACITY);
    }

    /** The rows whose numbers have this bit set. */
    long withBit(int bit) {
        return node(bit, EMPTY, FULL);
    }

    boolean contains(long set, long row) {
        int node = (int) set;
        while (node > FULL) {
            node = (row >>> bits[node] & 1) == 0 ? lows[node] : highs[node];
        }
        return node == FULL;
    }

    /** The part of a set that lies in one block of 64 rows. */
    long lanesOf(long set, int block) {
        int node = (int) set;
        while (bits[node] >= BitRowSets.BITS) {
            node = (block >> (bits[node] - BitRowSets.BITS) & 1) == 0 ? lows[node] : highs[node];
        }
        return lanes[node];
    }

    @Override
    public long all() {
        return FULL;
    }

    @Override
    public long and(long a, long b) {
        return apply(AND, (int) a, (int) b);
    }

    @Override
    public long or(long a, long b) {
        return apply(OR, (int) a, (int) b);
    }

    @Override
    public long minus(long a, long b) {
        return apply(MINUS, (int) a, (int) b);
    }

    private int apply(int operation, int a, int b) {
        if (operation == MINUS) {
            if (a == EMPTY || b == FULL || a == b) {
                return EMPTY;
            }
            return b == EMPTY ? a : combine(MINUS, a, b);
        }
        int smaller = Math.min(a, b);
        int larger = Math.max(a, b);
        if (smaller > FULL && a != b) {
            return combine(operation, smaller, larger);
        }
        return smaller == (operation == AND ? EMPTY : FULL) ? smaller : larger;
    }

    private int combine(int operation, int a, int b) {
        long question = ((long) a << Integer.SIZE | b) << 2 | operation;
        int place = hash(question) & (questions.length - 1);
        if (questions[place] == question) {
            return answers[place];
        }
        int bit = Math.max(bits[a], bits[b]);
        int low = apply(operation, bits[a] == bit ? lows[a] : a, bits[b] == bit ? lows[b] : b);
        int high = apply(operation, bits[a] == bit ? highs[a] : a, bits[b] == bit ? highs[b] : b);
        int answer = low == high ? low : node(bit, low, high);
        questions[place] = question; // after a resize this is the wrong place, which only wastes the entry
        answers[place] = answer;
        return answer;
    }

    private int node(int bit, int low, int high) {
        int place = placeOf(bit, low, high);
        if (unique[place] != EMPTY) {
            return unique[place];
        }
        if (count >= mostNodes) {
            throw new TooLarge();
        }
        int node = count++;
        unique[place] = node;
        bits[node] = bit;
        lows[node] = low;
        highs[node] = high;
        if (bit < BitRowSets.BITS) {
            long set = BitRowSets.withBit(bit, 0);
            lanes[node] = (lanes[high] & set) | (lanes[low] & ~set);
        }
        if (count == bits.length) {
            resize(2 * count);
        }
        return node;
    }

    /** Where this node is in the table, or else where it belongs. */
    private int placeOf(int bit, int low, int high) {
        for (int probe = hash(((long) low << Integer.SIZE | high) * 31 + bit); ; probe++) {
            int place = probe & (unique.length - 1);
            int node = unique[place];
            if (node == EMPTY || (lows[node] == low && highs[node] == high && bits[node] == bit)) {
                return place;
            }
        }
    }

    private void resize(int capacity) {
        bits = Arrays.copyOf(bits, capacity);
        lows = Arrays.copyOf(lows, capacity);
        highs = Arrays.copyOf(highs, capacity);
        lanes = Arrays.copyOf(lanes, capacity);
        unique = new int[2 * capacity];
        questions = new long[2 * capacity];
        answers = new int[2 * capacity];
        for (int node = FULL + 1; node < count; node++) {
            unique[placeOf(bits[node], lows[node], highs[node])] = node;
        }
    }

    private static int hash(long key) {
        return (int) (((key ^ key >>> 29) * 0x9e3779b97f4a7c15L) >>> Integer.SIZE);
    }
}
