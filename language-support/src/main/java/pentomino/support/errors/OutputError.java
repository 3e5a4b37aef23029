package pentomino.support.errors;

import java.io.IOException;

/** Standard output or standard error took no more. */
@SuppressWarnings("serial") // Truffle exceptions are never serialised
public final class OutputError extends UsageError {
    public OutputError(IOException cause) {
        super("cannot write the output: " + FileErrors.reason(cause));
    }
}
