package pentomino.support.errors;

import java.io.IOException;
import java.io.OutputStream;

/** Standard output or standard error took no more. */
@SuppressWarnings("serial") // Truffle exceptions are never serialised
public final class OutputError extends UsageError {
    public OutputError(IOException cause) {
        super("cannot write the output: " + FileErrors.reason(cause));
    }

    /** Writes and flushes, or throws this error. */
    public static void write(OutputStream out, byte[] bytes) {
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException e) {
            throw new OutputError(e);
        }
    }
}
