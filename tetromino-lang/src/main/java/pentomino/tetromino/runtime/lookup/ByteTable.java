package pentomino.tetromino.runtime.lookup;

import java.util.Arrays;

/** A byte as a function of two bytes, and what scanning its values tells about it. */
final class ByteTable {
    static final int VALUES = 256;

    /** What is left once one input is known, if not a constant below {@link #VALUES}: the other input as it is. */
    static final int COPY = VALUES;

    /** Or still a look-up. */
    static final int GENERAL = VALUES + 1;

    private static final int NOT_SCANNED = -1;

    /** By the first input times 256 plus the second. */
    final byte[] values;

    private final boolean usesFirst;
    private final boolean usesSecond;
    private final int[] rows = new int[VALUES];
    private final int[] columns = new int[VALUES];

    ByteTable(byte[] values) {
        this.values = values;
        int length = values.length;
        usesFirst = !Arrays.equals(values, 0, length - VALUES, values, VALUES, length);
        boolean varies = false;
        for (int row = 0; row < length && !varies; row += VALUES) {
            varies = !Arrays.equals(values, row, row + VALUES - 1, values, row + 1, row + VALUES);
        }
        usesSecond = varies;
        Arrays.fill(rows, NOT_SCANNED);
        Arrays.fill(columns, NOT_SCANNED);
    }

    boolean usesFirst() {
        return usesFirst;
    }

    boolean usesSecond() {
        return usesSecond;
    }

    boolean copiesFirst() {
        return usesFirst && !usesSecond && givenSecond(0) == COPY;
    }

    boolean copiesSecond() {
        return !usesFirst && givenFirst(0) == COPY;
    }

    int get(int first, int second) {
        return values[first << 8 | second] & 0xff;
    }

    /** A constant, {@link #COPY} or {@link #GENERAL}. */
    int givenFirst(int first) {
        if (rows[first] == NOT_SCANNED) {
            rows[first] = scan(first * VALUES, 1);
        }
        return rows[first];
    }

    int givenSecond(int second) {
        if (columns[second] == NOT_SCANNED) {
            columns[second] = scan(second, VALUES);
        }
        return columns[second];
    }

    private int scan(int start, int stride) {
        boolean constant = true;
        boolean copy = true;
        for (int i = 0; i < VALUES; i++) {
            byte value = values[start + i * stride];
            constant &= value == values[start];
            copy &= value == (byte) i;
        }
        if (constant) {
            return values[start] & 0xff;
        }
        return copy ? COPY : GENERAL;
    }
}
