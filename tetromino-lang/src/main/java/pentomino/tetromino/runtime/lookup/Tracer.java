package pentomino.tetromino.runtime.lookup;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Runs a sequence of look-ups once on unknown bytes, which gives its {@link Dataflow}. A function that only exchanges two
 * bytes leaves no operation, and neither does an output that is a constant or a copy.
 */
final class Tracer {
    /**
     * A function as tables of single bytes.
     *
     * @param firstTable the number of its first. Each output has one, or with a flag two: for 0 and for 1
     */
    private record Parts(int firstTable, boolean exchanges) {}

    private final List<ByteTable> tables = new ArrayList<>();
    private final IdentityHashMap<ByteFunction, Parts> parts = new IdentityHashMap<>();
    private final int rowSize;
    private final DataflowBuilder builder;

    Tracer(int rowSize) {
        this.rowSize = rowSize;
        this.builder = new DataflowBuilder(tables, rowSize);
    }

    /** The one for all that is made from this tracer's dataflows. */
    DataflowBuilder builder() {
        return builder;
    }

    /** Nothing if it would take more operations than this. The sequences of one tracer share their tables. */
    Optional<Dataflow> trace(Lookups lookups, int mostOperations) {
        builder.start(rowSize);
        int[] values = new int[rowSize];
        int[] origins = new int[rowSize];
        for (int i = 0; i < rowSize; i++) {
            values[i] = ByteRow.START + i;
            origins[i] = i;
        }
        lookups.forEach((function, index) -> {
            Parts split = partsOf(function);
            if (split.exchanges()) {
                exchange(values, index);
                exchange(origins, index);
            } else if (builder.operationCount() <= mostOperations) {
                apply(function, split.firstTable(), values, index);
            }
        });
        if (builder.operationCount() > mostOperations) {
            return Optional.empty();
        }
        int[] writes = new int[2 * rowSize];
        for (int i = 0; i < rowSize; i++) {
            writes[2 * i] = i;
            writes[2 * i + 1] = values[i];
        }
        return Optional.of(builder.build(new Permutation(origins), writes));
    }

    private void apply(ByteFunction function, int firstTable, int[] values, int index) {
        int width = function.width();
        if (function.flagByte() == ByteFunction.NO_FLAG) {
            int first = values[index];
            int second = values[index + width - 1];
            for (int i = 0; i < width; i++) {
                values[index + i] = builder.lookUp(firstTable + i, first, second);
            }
            return;
        }
        int flag = values[index + function.flagByte()];
        int data = function.flagByte() == 0 ? index + 1 : index;
        int first = values[data];
        int second = values[data + 1];
        for (int i = 0; i < width; i++) {
            int ifClear = builder.lookUp(firstTable + 2 * i, first, second);
            int ifSet = builder.lookUp(firstTable + 2 * i + 1, first, second);
            values[index + i] = builder.choose(flag, ifSet, ifClear);
        }
    }

    private static void exchange(int[] row, int index) {
        int first = row[index];
        row[index] = row[index + 1];
        row[index + 1] = first;
    }

    private Parts partsOf(ByteFunction function) {
        Parts known = parts.get(function);
        if (known == null) {
            int first = tables.size();
            for (int i = 0; i < function.width(); i++) {
                tables.add(function.output(i, 0));
                if (function.flagByte() != ByteFunction.NO_FLAG) {
                    tables.add(function.output(i, 1));
                }
            }
            boolean exchanges = function.width() == 2
                    && tables.get(first).copiesSecond()
                    && tables.get(first + 1).copiesFirst();
            known = new Parts(first, exchanges);
            parts.put(function, known);
        }
        return known;
    }
}
