package pentomino.console;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes PNG images. ImageIO would do, but it loads AWT's native library and adds 35% to the runtime's size. */
public final class Png {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte BITS_PER_SAMPLE = 8;
    private static final byte TRUE_COLOUR = 2;

    private Png() {}

    public static byte[] encode(Canvas canvas) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(file)) {
            out.writeLong(SIGNATURE);
            ByteBuffer header = ByteBuffer.allocate(13).putInt(canvas.width()).putInt(canvas.height());
            writeChunk(out, "IHDR", header.put(BITS_PER_SAMPLE).put(TRUE_COLOUR).array());
            writeChunk(out, "IDAT", compressedRows(canvas));
            writeChunk(out, "IEND", new byte[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static byte[] compressedRows(Canvas canvas) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(data)) {
            byte[] row = new byte[1 + 3 * canvas.width()];
            for (int y = 0; y < canvas.height(); y++) {
                for (int x = 0; x < canvas.width(); x++) {
                    int colour = canvas.get(x, y);
                    row[3 * x + 1] = (byte) (colour >> 16);
                    row[3 * x + 2] = (byte) (colour >> 8);
                    row[3 * x + 3] = (byte) colour;
                }
                out.write(row);
            }
        }
        return data.toByteArray();
    }

    private static void writeChunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}
