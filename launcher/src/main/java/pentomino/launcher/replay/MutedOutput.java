package pentomino.launcher.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;
import pentomino.launcher.io.ForwardingOutput;

/** A stream that drops what is written while it is muted. */
final class MutedOutput extends ForwardingOutput {
    private final BooleanSupplier muted;

    MutedOutput(OutputStream target, BooleanSupplier muted) {
        super(target);
        this.muted = muted;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (!muted.getAsBoolean()) {
            target.write(bytes, offset, length);
        }
    }
}
