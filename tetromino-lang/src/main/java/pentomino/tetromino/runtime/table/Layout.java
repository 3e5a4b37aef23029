package pentomino.tetromino.runtime.table;

import pentomino.support.errors.ProgramError;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.runtime.field.Pile;

/**
 * Which settings of the inputs are a table's rows. A row's number holds the inputs in order, but for seven that stay 0 in a
 * table of 24.
 *
 * @param firstUnused the first of those seven, or the number of inputs if all are used
 */
public record Layout(int inputs, int firstUnused) {
    static final int UNUSED = -1;
    static final int THREE_BYTES = 3 * Byte.SIZE;

    private static final int MOST_FREE_INPUTS = 20;
    private static final int UNUSED_INPUTS = Byte.SIZE - 1;

    /** Fails unless the structure can have a table. It drops nothing. */
    public static void check(Structure structure) {
        int inputs = structure.inputs().size();
        if (inputs == 0 || structure.outputs().isEmpty()) {
            throw structure.unsuitable("a table needs at least one input and one output, but " + counts(structure));
        }
        if (inputs > MOST_FREE_INPUTS && inputs != THREE_BYTES) {
            throw structure.unsuitable("a table needs at most " + MOST_FREE_INPUTS + " inputs, or " + THREE_BYTES
                    + ", but " + counts(structure));
        }
    }

    static String counts(Structure structure) {
        return structure.name() + " has " + structure.inputs().size() + " in and "
                + structure.outputs().size() + " out";
    }

    static Layout of(Structure structure, Runnable poll) {
        check(structure);
        int inputs = structure.inputs().size();
        return new Layout(inputs, inputs == THREE_BYTES ? startOfFlag(structure, poll) : inputs);
    }

    public int rows() {
        return 1 << (firstUnused == inputs ? inputs : inputs - UNUSED_INPUTS);
    }

    int blocks() {
        return Math.ceilDiv(rows(), BitRowSets.COUNT);
    }

    /** The bit of a row's number that an input takes, or {@link #UNUSED}. */
    int bitOf(int input) {
        if (input < firstUnused) {
            return Integer.numberOfTrailingZeros(rows()) - 1 - input;
        }
        return input < firstUnused + UNUSED_INPUTS ? UNUSED : inputs - 1 - input;
    }

    /** Of three bytes, the first or the last is a flag: the one whose output stays 0 or 1 when all three are more. */
    private static int startOfFlag(Structure structure, Runnable poll) {
        for (int value = 2; value <= 0xff; value++) {
            String oneByte = Integer.toBinaryString(0x100 | value).substring(1);
            String read = Pile.of(structure, oneByte.repeat(3), poll).read(structure.outputs());
            int width = Math.max(THREE_BYTES, Math.ceilDiv(read.length(), Byte.SIZE) * Byte.SIZE);
            String outputs = "0".repeat(width - read.length()) + read;
            boolean firstExceeds = outputs.substring(0, UNUSED_INPUTS).contains("1");
            boolean lastExceeds =
                    outputs.substring(width - Byte.SIZE, width - 1).contains("1");
            if (firstExceeds && lastExceeds) {
                throw noFlag(structure, "both exceed 1 when each input byte is " + value);
            } else if (firstExceeds || lastExceeds) {
                return lastExceeds ? 0 : THREE_BYTES - Byte.SIZE;
            }
        }
        throw noFlag(structure, "neither ever exceeds 1");
    }

    private static ProgramError noFlag(Structure structure, String reason) {
        return structure.unsuitable(
                "a table of 24 inputs needs either its first or its last output byte to be a flag, but " + reason);
    }
}
