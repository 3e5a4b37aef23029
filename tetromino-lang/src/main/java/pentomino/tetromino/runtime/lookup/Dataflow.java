package pentomino.tetromino.runtime.lookup;

import java.util.List;

/**
 * What a sequence of look-ups comes to: a permutation of the row, operations on single bytes, and the few results that are
 * written over the permuted row.
 *
 * <p>A <i>value</i> is an index in a {@link ByteRow}'s array: a constant, a byte of the row as it was, or an operation's
 * result. An operation is three numbers. Two values and a third make a <i>choice</i>: the first if bit 0 of the third is set,
 * or else the second. Two values and a negative number, the complement of a table's, make a look-up.
 *
 * @param writes pairs of an index in the row and a value
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Dataflow(List<ByteTable> tables, Permutation permutation, int[] operations, int[] writes) {
    static final int OPERATION_SIZE = 3;

    int operationCount() {
        return operations.length / OPERATION_SIZE;
    }

    /** Roughly what it takes of the heap, apart from what it shares. */
    long bytes() {
        return (long) Integer.BYTES * (operations.length + writes.length + 16);
    }

    /** The value that is the first operation's result. */
    int firstResult() {
        return ByteRow.START + permutation.size();
    }

    int operand(int operation, int index) {
        return operations[operation * OPERATION_SIZE + index];
    }

    void run(ByteRow row) {
        byte[] values = row.current;
        int[] code = operations;
        for (int i = 0, result = firstResult(); i < code.length; i += OPERATION_SIZE, result++) {
            int third = code[i + 2];
            values[result] = third < 0
                    ? tables.get(~third).values[(values[code[i]] & 0xff) << 8 | (values[code[i + 1]] & 0xff)]
                    : values[code[i + (~values[third] & 1)]];
        }
        byte[] next = row.next;
        permutation.apply(values, next);
        for (int i = 0; i < writes.length; i += 2) {
            next[ByteRow.START + writes[i]] = values[writes[i + 1]];
        }
        row.advance();
    }

    /** The same for rows that have this constant at this index, with all that follows from it worked out. */
    Dataflow given(int index, int constant, DataflowBuilder builder) {
        builder.start(operationCount());
        int[] results = builder.scratch();
        int known = ByteRow.START + index;
        for (int i = 0; i < operationCount(); i++) {
            int first = substitute(operand(i, 0), known, constant, results);
            int second = substitute(operand(i, 1), known, constant, results);
            int third = operand(i, 2);
            results[i] = third < 0
                    ? builder.lookUp(~third, first, second)
                    : builder.choose(substitute(third, known, constant, results), first, second);
        }
        int[] newWrites = writes.clone();
        for (int i = 1; i < newWrites.length; i += 2) {
            newWrites[i] = substitute(writes[i], known, constant, results);
        }
        return builder.build(permutation, newWrites);
    }

    private int substitute(int value, int known, int constant, int[] results) {
        if (value == known) {
            return constant;
        }
        return value < firstResult() ? value : results[value - firstResult()];
    }
}
