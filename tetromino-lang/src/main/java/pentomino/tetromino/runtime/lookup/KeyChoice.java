package pentomino.tetromino.runtime.lookup;

/** Picks the byte of the row whose value is most worth knowing. The choice decides only the speed. */
final class KeyChoice {
    static final int NONE = -1;

    private KeyChoice() {}

    /**
     * The first of the hinted indexes that decides enough operations, or else the byte that most operations read.
     *
     * @param hints at most 32
     * @param scratch room for a number for each operation
     */
    static int of(Dataflow flow, int[] hints, int fewestOperations, int[] scratch) {
        if (flow.operationCount() < fewestOperations) {
            return NONE;
        }
        int[] decided = decidedBy(hints, flow, scratch);
        for (int i = 0; i < hints.length; i++) {
            if (decided[i] >= fewestOperations) {
                return hints[i];
            }
        }
        return mostRead(flow, fewestOperations);
    }

    /** How many operations each byte reaches through look-ups. What comes out of a choice is taken for data, and not followed. */
    private static int[] decidedBy(int[] hints, Dataflow flow, int[] masks) {
        int[] counts = new int[hints.length];
        for (int operation = 0; operation < flow.operationCount(); operation++) {
            int mask = 0;
            for (int i = 0; i < Dataflow.OPERATION_SIZE; i++) {
                int value = flow.operand(operation, i);
                mask |= value >= flow.firstResult() ? masks[value - flow.firstResult()] : maskOf(value, hints);
            }
            masks[operation] = flow.operand(operation, 2) < 0 ? mask : 0;
            for (; mask != 0; mask &= mask - 1) {
                counts[Integer.numberOfTrailingZeros(mask)]++;
            }
        }
        return counts;
    }

    private static int maskOf(int value, int[] hints) {
        for (int i = 0; value >= ByteRow.START && i < hints.length; i++) {
            if (value == ByteRow.START + hints[i]) {
                return 1 << i;
            }
        }
        return 0;
    }

    private static int mostRead(Dataflow flow, int fewestReads) {
        byte[] reads = new byte[flow.firstResult() - ByteRow.START];
        int best = NONE;
        int most = fewestReads - 1;
        for (int operation = 0; operation < flow.operationCount(); operation++) {
            for (int i = 0; i < Dataflow.OPERATION_SIZE; i++) {
                int index = flow.operand(operation, i) - ByteRow.START;
                if (index >= 0 && index < reads.length && reads[index] < Byte.MAX_VALUE && ++reads[index] > most) {
                    most = reads[index];
                    best = index;
                }
            }
        }
        return best;
    }
}
