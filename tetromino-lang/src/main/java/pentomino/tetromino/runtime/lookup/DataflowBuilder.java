package pentomino.tetromino.runtime.lookup;

import static pentomino.tetromino.runtime.lookup.Dataflow.OPERATION_SIZE;

import java.util.Arrays;
import java.util.List;

/**
 * Makes one {@link Dataflow} after another, with a compiler's usual savings: it folds constants, shares equal operations and
 * drops dead ones. It keeps its arrays, which for a large memory are tens of megabytes.
 */
final class DataflowBuilder {
    private static final int FREE = 0;
    private static final int DEAD = 0;

    private final List<ByteTable> tables;
    private final int firstResult;
    private int[] operations = {};
    private int count;
    /** The results by their operations, in open addressing. */
    private int[] unique = {};

    private int[] scratch = {};
    /** How many operations the arrays are used for now, a power of two. */
    private int capacity;

    DataflowBuilder(List<ByteTable> tables, int rowSize) {
        this.tables = tables;
        this.firstResult = ByteRow.START + rowSize;
    }

    void start(int expectedOperations) {
        count = 0;
        resize(2 * Integer.highestOneBit(expectedOperations + 1));
    }

    /** Room for a number for each expected operation, which holds anything at first and is good until {@link #build}. */
    int[] scratch() {
        return scratch;
    }

    int operationCount() {
        return count;
    }

    /** The value that a table gives for two values. */
    int lookUp(int tableNumber, int first, int second) {
        ByteTable table = tables.get(tableNumber);
        int x = table.usesFirst() ? first : 0;
        int y = table.usesSecond() ? second : 0;
        int left = ByteTable.GENERAL;
        if (isConstant(x)) {
            left = isConstant(y) ? table.get(x, y) : table.givenFirst(x);
        } else if (isConstant(y)) {
            left = table.givenSecond(y);
        }
        return switch (left) {
            case ByteTable.GENERAL -> add(x, y, ~tableNumber);
            case ByteTable.COPY -> isConstant(x) ? y : x;
            default -> left;
        };
    }

    /** The value that is one of two, by bit 0 of a flag. */
    int choose(int flag, int ifSet, int ifClear) {
        if (isConstant(flag) || ifSet == ifClear) {
            return (flag & 1) != 0 ? ifSet : ifClear;
        }
        int at = (flag - firstResult) * OPERATION_SIZE;
        boolean onlyMasks = at >= 0 && operations[at] == 1 && operations[at + 1] == 0 && operations[at + 2] >= 0;
        return add(ifSet, ifClear, onlyMasks ? operations[at + 2] : flag);
    }

    /** Ends the building. The writes are pairs of an index in the row and a value. */
    Dataflow build(Permutation permutation, int[] writes) {
        int[] kept = new int[writes.length];
        int length = 0;
        int[] moved = scratch;
        Arrays.fill(moved, 0, count, DEAD);
        for (int i = 0; i < writes.length; i += 2) {
            if (writes[i + 1] != ByteRow.START + permutation.originOf(writes[i])) {
                kept[length++] = writes[i];
                kept[length++] = writes[i + 1];
                markLive(writes[i + 1]);
            }
        }
        for (int i = count * OPERATION_SIZE - 1; i >= 0; i--) {
            if (moved[i / OPERATION_SIZE] != DEAD) {
                markLive(operations[i]);
            }
        }
        int size = 0;
        for (int operation = 0; operation < count; operation++) {
            if (moved[operation] != DEAD) {
                moved[operation] = firstResult + size / OPERATION_SIZE;
                for (int i = 0; i < OPERATION_SIZE; i++) {
                    operations[size++] = renumbered(operations[operation * OPERATION_SIZE + i], moved);
                }
            }
        }
        for (int i = 1; i < length; i += 2) {
            kept[i] = renumbered(kept[i], moved);
        }
        return new Dataflow(tables, permutation, Arrays.copyOf(operations, size), Arrays.copyOf(kept, length));
    }

    private static boolean isConstant(int value) {
        return value < ByteRow.START;
    }

    private void markLive(int value) {
        if (value >= firstResult) {
            scratch[value - firstResult] = value;
        }
    }

    private int renumbered(int value, int[] moved) {
        return value < firstResult ? value : moved[value - firstResult];
    }

    private int add(int first, int second, int third) {
        int place = placeOf(first, second, third);
        if (unique[place] != FREE) {
            return unique[place];
        }
        int result = firstResult + count;
        int at = count++ * OPERATION_SIZE;
        operations[at] = first;
        operations[at + 1] = second;
        operations[at + 2] = third;
        unique[place] = result;
        if (count == capacity) {
            resize(2 * count);
        }
        return result;
    }

    /** Where this operation is in {@link #unique}, or else where it belongs. */
    private int placeOf(int first, int second, int third) {
        int hash = ((first * 0x2545f491 + second) * 0x2545f491 + third) * 0x9e3779b9;
        for (int probe = hash ^ hash >>> 15; ; probe++) {
            int place = probe & (2 * capacity - 1);
            int at = (unique[place] - firstResult) * OPERATION_SIZE;
            if (unique[place] == FREE
                    || (operations[at] == first && operations[at + 1] == second && operations[at + 2] == third)) {
                return place;
            }
        }
    }

    private void resize(int newCapacity) {
        capacity = newCapacity;
        if (capacity > scratch.length) {
            operations = Arrays.copyOf(operations, capacity * OPERATION_SIZE);
            unique = new int[2 * capacity];
            scratch = new int[capacity];
        }
        Arrays.fill(unique, 0, 2 * capacity, FREE);
        for (int i = 0, at = 0; i < count; i++, at += OPERATION_SIZE) {
            unique[placeOf(operations[at], operations[at + 1], operations[at + 2])] = firstResult + i;
        }
    }
}
