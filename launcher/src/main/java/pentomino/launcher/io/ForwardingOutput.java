package pentomino.launcher.io;

import java.io.IOException;
import java.io.OutputStream;

/** A step on the way to a standard stream. Unlike the JDK's filter, it takes arrays whole and never closes that stream. */
public abstract class ForwardingOutput extends OutputStream {
    protected final OutputStream target;

    protected ForwardingOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public abstract void write(byte[] bytes, int offset, int length) throws IOException;

    @Override
    public final void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public final void flush() throws IOException {
        target.flush();
    }
}
