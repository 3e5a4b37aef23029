package pentomino.launcher.replay;

import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.function.Consumer;

/** An open file that is in memory. It never changes the array that it was given. */
final class MemoryChannel implements SeekableByteChannel {
    private final Consumer<byte[]> onChange;
    private byte[] bytes;
    private int position;
    private boolean open = true;

    MemoryChannel(byte[] bytes, Consumer<byte[]> onChange) {
        this.bytes = bytes;
        this.onChange = onChange;
    }

    @Override
    public int read(ByteBuffer into) {
        if (position >= bytes.length) {
            return -1;
        }
        int count = Math.min(into.remaining(), bytes.length - position);
        into.put(bytes, position, count);
        position += count;
        return count;
    }

    /** Programs save a file in one piece, so copying it at each write costs nothing more. */
    @Override
    public int write(ByteBuffer from) {
        int count = from.remaining();
        bytes = Arrays.copyOf(bytes, Math.max(bytes.length, position + count));
        from.get(bytes, position, count);
        position += count;
        onChange.accept(bytes);
        return count;
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        bytes = Arrays.copyOf(bytes, Math.clamp(size, 0, bytes.length));
        position = Math.min(position, bytes.length);
        onChange.accept(bytes);
        return this;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
        position = Math.toIntExact(newPosition);
        return this;
    }

    @Override
    public long size() {
        return bytes.length;
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
    }
}
