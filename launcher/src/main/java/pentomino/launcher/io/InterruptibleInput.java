package pentomino.launcher.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Standard input that a cancelled program can stop waiting for; a thread blocked in the real one cannot be woken. */
public final class InterruptibleInput extends InputStream {
    private static final int CHUNK_BYTES = 1 << 16;

    private final InputStream source;
    private ByteBuffer chunk = ByteBuffer.allocate(0);
    private @Nullable FutureTask<Optional<ByteBuffer>> pending;

    public InterruptibleInput(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        return fill() ? chunk.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, chunk.remaining());
        chunk.get(bytes, offset, count);
        return count;
    }

    @Override
    public int available() throws IOException {
        return chunk.hasRemaining() || pending != null ? chunk.remaining() : source.available();
    }

    private boolean fill() throws IOException {
        if (chunk.hasRemaining()) {
            return true;
        }
        Optional<ByteBuffer> next = available() > 0 ? readChunk() : awaitChunk();
        chunk = next.orElse(chunk);
        return next.isPresent();
    }

    private Optional<ByteBuffer> awaitChunk() throws IOException {
        if (pending == null) {
            pending = new FutureTask<>(this::readChunk);
            Thread.ofPlatform().daemon().name("pento input").start(pending);
        }
        try {
            Optional<ByteBuffer> next = pending.get();
            pending = null;
            return next;
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        }
    }

    private Optional<ByteBuffer> readChunk() throws IOException {
        byte[] bytes = new byte[CHUNK_BYTES];
        int count = source.read(bytes);
        return count < 0 ? Optional.empty() : Optional.of(ByteBuffer.wrap(bytes, 0, count));
    }
}
