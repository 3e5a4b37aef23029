package pentomino.tetromino.runtime.table;

import pentomino.tetromino.linker.Structure;

/** The original's {@code .lut} format: a byte for the type, and then each row's outputs in big-endian bytes. */
public final class LutFile {
    private static final int FLAG_FIRST = 3;
    private static final int FLAG_LAST = 4;

    private LutFile() {}

    /** Fails unless the structure can have such a file. It drops nothing. */
    public static void check(Structure structure) {
        if (!structure.isByteFunction()) {
            throw structure.unsuitable(
                    "a .lut file needs 8, 16 or 24 inputs and as many outputs, but " + Layout.counts(structure));
        }
    }

    public static byte[] of(Structure structure, Runnable poll) {
        check(structure);
        Table table = new Table(structure, Table.MOST_DIAGRAM_NODES, poll);
        Layout layout = table.layout();
        int width = layout.inputs() / Byte.SIZE;
        byte[] file = new byte[1 + layout.rows() * width];
        if (layout.inputs() < Layout.THREE_BYTES) {
            file[0] = (byte) width;
        } else {
            file[0] = (byte) (layout.firstUnused() == 0 ? FLAG_FIRST : FLAG_LAST);
        }
        for (int block = 0; block < layout.blocks(); block++) {
            long[] ones = table.ones(block);
            for (int group = 0; group < width; group++) {
                int mask = group * Byte.SIZE == layout.firstUnused() ? 1 : 0xff;
                writeBytes(ones, group, mask, file, 1 + block * BitRowSets.COUNT * width + group);
            }
        }
        return file;
    }

    /** Turns the lanes of eight outputs into one byte of each of 64 rows, eight rows at a time. */
    private static void writeBytes(long[] ones, int group, int mask, byte[] file, int start) {
        int width = ones.length / Byte.SIZE;
        for (int firstLane = 0; firstLane < BitRowSets.COUNT; firstLane += Byte.SIZE) {
            long square = 0;
            for (int output = 0; output < Byte.SIZE; output++) {
                square = square << Byte.SIZE | (ones[group * Byte.SIZE + output] >>> firstLane & 0xff);
            }
            square = transposed(square);
            for (int lane = 0; lane < Byte.SIZE; lane++) {
                file[start + (firstLane + lane) * width] = (byte) (square >>> (lane * Byte.SIZE) & mask);
            }
        }
    }

    /** Mirrors 8 by 8 bits about their diagonal, by swapping ever larger squares. */
    private static long transposed(long square) {
        return swapped(swapped(swapped(square, 0x00aa00aa00aa00aaL, 7), 0x0000cccc0000ccccL, 14), 0xf0f0f0f0L, 28);
    }

    private static long swapped(long bits, long mask, int distance) {
        long difference = (bits ^ bits >>> distance) & mask;
        return bits ^ difference ^ difference << distance;
    }
}
