package pentomino.launcher.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;

/** A stream that drops what is written while it is muted. */
final class MutedOutput extends OutputStream {
    private final OutputStream target;
    private final BooleanSupplier muted;

    MutedOutput(OutputStream target, BooleanSupplier muted) {
        this.target = target;
        this.muted = muted;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (!muted.getAsBoolean()) {
            target.write(bytes, offset, length);
        }
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }
}
