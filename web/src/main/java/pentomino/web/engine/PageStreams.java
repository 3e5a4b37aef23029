package pentomino.web.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.teavm.jso.typedarrays.Int8Array;

/** The standard streams, which end in the page. */
final class PageStreams {
    static final int NOT_YET = -2;

    private PageStreams() {}

    @SuppressWarnings("InputStreamSlowMultibyteRead") // programs read a byte at a time
    static InputStream input(Host host, Waiting waiting) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                try {
                    int next = host.readByte();
                    for (; next == NOT_YET; next = host.readByte()) {
                        waiting.sleepBriefly();
                    }
                    return next;
                } catch (InterruptedException e) {
                    throw new InterruptedIOException();
                }
            }

            @Override
            public int available() {
                return host.bytesToRead();
            }
        };
    }

    static OutputStream output(Host host, boolean isError) {
        return new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int start, int length) {
                host.write(isError, Int8Array.fromJavaArray(Arrays.copyOfRange(bytes, start, start + length)));
            }
        };
    }
}
