package pentomino.tetriscript.parser;

import java.util.Arrays;

/** Rows as a packed table, which holds millions. A listed row and its repeats are one entry, unless it is a loop's. */
public final class RowTable {
    public static final int MOST_ROWS = 1 << 23;

    private static final int INSTRUCTION = 0;
    private static final int COUNT = 1;
    private static final int PARTNER = 2;
    private static final int START = 3;
    private static final int END = 4;
    private static final int LINE = 5;
    private static final int COLUMNS = 6;
    private static final int FIRST_CAPACITY = 256;

    private final int[][] columns = new int[COLUMNS][FIRST_CAPACITY];
    private long[] firstSteps = new long[FIRST_CAPACITY];
    private int size;

    RowTable() {}

    public int size() {
        return size;
    }

    public Instruction instruction(int row) {
        return Instruction.ALL.get(columns[INSTRUCTION][row]);
    }

    public int count(int row) {
        return columns[COUNT][row];
    }

    /** The other end of a loop. For one that a cut leaves open, it is the table's size. */
    public int partner(int row) {
        return columns[PARTNER][row];
    }

    public int line(int row) {
        return columns[LINE][row];
    }

    /** The step that supplies the row, the first being 1. Each repeat takes a further step. */
    public long firstStep(int row) {
        return firstSteps[row];
    }

    /** How many entries the steps up to this one supply, wholly or in part. */
    public int suppliedBy(long step) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (firstSteps[middle] <= step) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** How many of a row's repeats the steps up to this one supply. */
    public int countBy(int row, long step) {
        return Math.clamp(step - firstSteps[row] + 1, 0, count(row));
    }

    int start(int row) {
        return columns[START][row];
    }

    int end(int row) {
        return columns[END][row];
    }

    void add(Instruction instruction, int count, long firstStep, Step origin) {
        if (size == firstSteps.length) {
            firstSteps = Arrays.copyOf(firstSteps, 2 * size);
            for (int column = 0; column < COLUMNS; column++) {
                columns[column] = Arrays.copyOf(columns[column], 2 * size);
            }
        }
        columns[INSTRUCTION][size] = instruction.ordinal();
        columns[COUNT][size] = count;
        columns[START][size] = origin.start();
        columns[END][size] = origin.end();
        columns[LINE][size] = origin.line();
        firstSteps[size++] = firstStep;
    }

    void setPartner(int row, int partner) {
        columns[PARTNER][row] = partner;
    }
}
