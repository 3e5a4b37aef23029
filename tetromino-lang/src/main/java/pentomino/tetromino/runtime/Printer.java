package pentomino.tetromino.runtime;

import com.oracle.truffle.api.TruffleSafepoint;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import pentomino.support.errors.OutputError;

/** Standard output, in large writes. A listing can be endless, so each write can be cancelled. */
public final class Printer {
    private static final int BUFFER = 1 << 15;

    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();

    public Printer(OutputStream out) {
        this.out = out;
    }

    /** What to append to next. */
    public StringBuilder text() {
        if (text.length() >= BUFFER) {
            flush();
        }
        return text;
    }

    public void endLine() {
        text.append('\n');
    }

    public void flush() {
        write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }

    void write(byte[] bytes) {
        TruffleSafepoint.poll(null);
        OutputError.write(out, bytes);
    }
}
