package pentomino.launcher.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.function.Consumer;

/** Standard output that tells someone when it fails, since not every language would notice. */
public final class WatchedOutput extends ForwardingOutput {
    private final Consumer<IOException> onFailure;

    public WatchedOutput(OutputStream target, Consumer<IOException> onFailure) {
        super(target);
        this.onFailure = onFailure;
    }

    /** Whether the reader went away, as {@code head} does. That is no fault. */
    public static boolean isClosedPipe(IOException failure) {
        return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            target.write(bytes, offset, length);
        } catch (IOException e) {
            onFailure.accept(e);
            throw e;
        }
    }
}
