package pentomino.tetromino.runtime.lookup;

/** A table that replaces one, two or three neighbouring bytes. Of three, the first or the last is a flag: only its bit 0 counts. */
public final class ByteFunction {
    static final int NO_FLAG = -1;

    private static final int FLAG_FIRST = 3;
    private static final int FLAG_LAST = 4;

    private final byte[] lut;
    private final int type;
    private final int width;

    /** Takes the content of a {@code .lut} file. */
    public ByteFunction(byte[] lut) {
        this.lut = lut;
        this.type = lut[0];
        this.width = Math.min(type, 3);
    }

    public int width() {
        return width;
    }

    /** Replaces the bytes from this index up by the row that they select. */
    public void apply(byte[] bytes, int index) {
        int first = bytes[index] & 0xff;
        int row = switch (type) {
            case 1 -> first;
            case 2 -> row(0, first, bytes[index + 1] & 0xff);
            case FLAG_FIRST -> row(first & 1, bytes[index + 1] & 0xff, bytes[index + 2] & 0xff);
            default -> row(bytes[index + 2] & 1, first, bytes[index + 1] & 0xff);
        };
        for (int i = 0; i < width; i++) {
            bytes[index + i] = lut[1 + row * width + i];
        }
    }

    /** Which of the bytes is the flag, or {@link #NO_FLAG}. */
    int flagByte() {
        return switch (type) {
            case FLAG_FIRST -> 0;
            case FLAG_LAST -> 2;
            default -> NO_FLAG;
        };
    }

    /** One byte of the result, for one value of the flag, by the other two inputs. A lone input is the second. */
    ByteTable output(int index, int flag) {
        byte[] values = new byte[width == 1 ? ByteTable.VALUES : ByteTable.VALUES * ByteTable.VALUES];
        int stride = row(0, 0, 1) * width;
        for (int i = 0, from = 1 + row(flag, 0, 0) * width + index; i < values.length; i++, from += stride) {
            values[i] = lut[from];
        }
        return new ByteTable(values);
    }

    private int row(int flag, int first, int second) {
        return type == FLAG_LAST ? first << 9 | second << 1 | flag : flag << 16 | first << 8 | second;
    }
}
