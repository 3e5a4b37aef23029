package pentomino.tetromino.runtime.lookup;

import java.util.Arrays;

/** Where all the exchanges of a sequence move each byte. Bytes that stay neighbours are moved as one block. */
final class Permutation {
    private final int[] origins;
    /** The first index of each block, and then the row's size. */
    private final int[] blocks;

    /** Takes, for each index, the one that its byte comes from. */
    Permutation(int[] origins) {
        this.origins = origins;
        int[] starts = new int[origins.length + 1];
        int count = 0;
        for (int i = 0; i <= origins.length; i++) {
            if (i == 0 || i == origins.length || origins[i] != origins[i - 1] + 1) {
                starts[count++] = i;
            }
        }
        this.blocks = Arrays.copyOf(starts, count);
    }

    int size() {
        return origins.length;
    }

    int originOf(int index) {
        return origins[index];
    }

    void apply(byte[] from, byte[] to) {
        for (int i = 1; i < blocks.length; i++) {
            int start = blocks[i - 1];
            System.arraycopy(from, ByteRow.START + origins[start], to, ByteRow.START + start, blocks[i] - start);
        }
    }
}
