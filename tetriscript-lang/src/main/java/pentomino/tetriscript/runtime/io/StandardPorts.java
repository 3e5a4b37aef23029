package pentomino.tetriscript.runtime.io;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import pentomino.support.errors.OutputError;
import pentomino.support.errors.UsageError;
import pentomino.support.runtime.LanguageContext;

/** The context's standard input and output. */
public final class StandardPorts extends Ports {
    private static final int BUFFER_BYTES = 1 << 14;

    /** How much of the output stays in the buffer, for the window. */
    private static final int KEPT_BYTES = 1 << 11;

    /** Each line is flushed as it ends, but only so many in one period: a flood goes out in whole buffers. */
    private static final int LINES_PER_PERIOD = 200;

    private static final long PERIOD_NANOS = 50_000_000;

    private final LanguageContext context;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int length;
    private int flushed;
    private long periodStart = System.nanoTime();
    private int linesInPeriod;
    private boolean inputHasEnded;
    private boolean waiting;

    public StandardPorts(LanguageContext context, EndOfInput endOfInput) {
        super(endOfInput);
        this.context = context;
    }

    public boolean isWaitingForInput() {
        return waiting;
    }

    /** The end of the output so far. */
    public String latestOutput() {
        int start = Math.max(0, length - KEPT_BYTES);
        while (start > 0 && start < length && (buffer[start] & 0xc0) == 0x80) {
            start++; // to the start of a UTF-8 sequence
        }
        return CallPorts.text(Arrays.copyOfRange(buffer, start, length), length - start);
    }

    @Override
    int next(Node location) {
        if (inputHasEnded) {
            return END;
        }
        InputStream in = context.env().in();
        int value;
        try {
            value = in.available() > 0 ? in.read() : await(location, in);
        } catch (IOException e) {
            throw unreadable(e);
        }
        inputHasEnded = value < 0;
        return value;
    }

    @Override
    void put(Node location, byte value) {
        if (length == buffer.length) {
            flush();
            System.arraycopy(buffer, length - KEPT_BYTES, buffer, 0, KEPT_BYTES);
            length = KEPT_BYTES;
            flushed = KEPT_BYTES;
        }
        buffer[length++] = value;
        if (value == '\n' && !isFlooding()) {
            flush();
        }
    }

    public void flush() {
        int start = flushed;
        flushed = length;
        if (start < length) {
            OutputError.write(context.env().out(), Arrays.copyOfRange(buffer, start, length));
        }
    }

    private boolean isFlooding() {
        long now = System.nanoTime();
        if (now - periodStart > PERIOD_NANOS) {
            periodStart = now;
            linesInPeriod = 0;
        }
        return ++linesInPeriod > LINES_PER_PERIOD;
    }

    private int await(Node location, InputStream in) {
        flush();
        waiting = true;
        try {
            context.console().displayConnection().showPicture();
            return TruffleSafepoint.setBlockedThreadInterruptibleFunction(location, StandardPorts::readBlocking, in);
        } finally {
            waiting = false;
        }
    }

    private static int readBlocking(InputStream in) throws InterruptedException {
        try {
            return in.read();
        } catch (InterruptedIOException e) {
            throw new InterruptedException();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static UsageError unreadable(IOException cause) {
        return UsageError.cannot("read the input", cause);
    }
}
