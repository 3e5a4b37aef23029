package pentomino.window;

import org.jspecify.annotations.Nullable;

/** The machine cannot show a window. */
public final class NoDisplayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoDisplayException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
