package pentomino.tetromino.runtime.lookup;

import java.util.Arrays;

/**
 * The bytes that an {@link Engine} works on. They lie between the 256 constants and the results of operations, so that any
 * operand of a {@link Dataflow} is just an index. An engine writes to a second such array, and then the two change places.
 */
public final class ByteRow {
    /** Where the row's own bytes start. */
    static final int START = ByteTable.VALUES;

    private final int size;
    byte[] current;
    byte[] next;

    public ByteRow(byte[] bytes) {
        size = bytes.length;
        current = new byte[START + size];
        for (int constant = 0; constant < START; constant++) {
            current[constant] = (byte) constant;
        }
        System.arraycopy(bytes, 0, current, START, size);
        next = current.clone();
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return current[START + index] & 0xff;
    }

    public void set(int index, int value) {
        current[START + index] = (byte) value;
    }

    public byte[] toArray() {
        return Arrays.copyOfRange(current, START, START + size);
    }

    void makeRoomFor(int results) {
        if (current.length < START + size + results) {
            current = Arrays.copyOf(current, START + size + results);
            next = current.clone();
        }
    }

    void advance() {
        byte[] previous = current;
        current = next;
        next = previous;
    }
}
