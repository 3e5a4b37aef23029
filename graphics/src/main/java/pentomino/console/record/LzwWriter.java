package pentomino.console.record;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Compresses one picture's palette indexes as GIF prescribes: LZW codes of growing width, in blocks of up to 255 bytes. */
final class LzwWriter {
    private static final int MOST_CODES = 1 << 12;
    private static final int LONGEST_BLOCK = 255;

    private final OutputStream out;
    private final int indexBits;
    private final int clearCode;
    /** By code and next index, the code of the longer string, or 0. */
    private final short[] longer;

    private final byte[] block = new byte[LONGEST_BLOCK];
    private int blockLength;
    private int pendingBits;
    private int pendingBitCount;
    private int codeBits;
    private int nextCode;

    LzwWriter(OutputStream out, int indexBits) {
        this.out = out;
        this.indexBits = indexBits;
        this.clearCode = 1 << indexBits;
        this.longer = new short[MOST_CODES << indexBits];
        this.codeBits = indexBits + 1;
    }

    void write(byte[] indexes) throws IOException {
        out.write(indexBits);
        clear();
        int code = indexes[0] & 0xff;
        for (int i = 1; i < indexes.length; i++) {
            int index = indexes[i] & 0xff;
            int slot = code << indexBits | index;
            if (longer[slot] != 0) {
                code = longer[slot];
                continue;
            }
            emit(code);
            if (nextCode == MOST_CODES) {
                clear();
            } else {
                longer[slot] = (short) nextCode;
                takeCode();
            }
            code = index;
        }
        emit(code);
        if (nextCode < MOST_CODES) {
            takeCode(); // the reader adds an entry for the last code too, and may widen
        }
        emit(clearCode + 1);
        pendingBitCount += 7;
        flushBytes();
        flushBlock();
        out.write(0);
    }

    private void takeCode() {
        if (nextCode++ == 1 << codeBits) {
            codeBits++;
        }
    }

    private void clear() throws IOException {
        emit(clearCode);
        Arrays.fill(longer, 0, nextCode << indexBits, (short) 0);
        codeBits = indexBits + 1;
        nextCode = clearCode + 2;
    }

    private void emit(int code) throws IOException {
        pendingBits |= code << pendingBitCount;
        pendingBitCount += codeBits;
        flushBytes();
    }

    private void flushBytes() throws IOException {
        for (; pendingBitCount >= Byte.SIZE; pendingBitCount -= Byte.SIZE) {
            block[blockLength++] = (byte) pendingBits;
            pendingBits >>>= Byte.SIZE;
            if (blockLength == LONGEST_BLOCK) {
                flushBlock();
            }
        }
    }

    private void flushBlock() throws IOException {
        if (blockLength > 0) {
            out.write(blockLength);
            out.write(block, 0, blockLength);
            blockLength = 0;
        }
    }
}
