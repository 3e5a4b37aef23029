package pentomino.tests.harness;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;

/**
 * The one thing that tests need of a window manager: the message that a close button sends. xdotool can only destroy a
 * window, so this speaks the X protocol to the test's own server.
 */
final class WindowManager {
    private static final byte INTERN_ATOM = 16;
    private static final byte SEND_EVENT = 25;
    private static final byte CLIENT_MESSAGE = 33;
    private static final int REPLY_BYTES = 32;

    private WindowManager() {}

    static void askToClose(int display, int window) throws IOException {
        try (SocketChannel server = SocketChannel.open(UnixDomainSocketAddress.of("/tmp/.X11-unix/X" + display))) {
            server.write(ByteBuffer.allocate(12)
                    .put((byte) 'B')
                    .put((byte) 0)
                    .putShort((short) 11)
                    .rewind());
            read(server, 4 * Short.toUnsignedInt(read(server, 8).getShort(6)));
            int protocols = atom(server, "WM_PROTOCOLS");
            int delete = atom(server, "WM_DELETE_WINDOW");
            ByteBuffer request = ByteBuffer.allocate(44)
                    .put(SEND_EVENT)
                    .put((byte) 0)
                    .putShort((short) 11)
                    .putInt(window)
                    .putInt(0);
            server.write(request.put(CLIENT_MESSAGE)
                    .put((byte) 32)
                    .putShort((short) 0)
                    .putInt(window)
                    .putInt(protocols)
                    .putInt(delete)
                    .rewind());
            atom(server, "WM_PROTOCOLS"); // its reply shows that the server has handled the event
        }
    }

    private static int atom(SocketChannel server, String name) throws IOException {
        int words = 2 + Math.ceilDiv(name.length(), 4);
        ByteBuffer request =
                ByteBuffer.allocate(4 * words).put(INTERN_ATOM).put((byte) 0).putShort((short) words);
        server.write(request.putShort((short) name.length())
                .putShort((short) 0)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .rewind());
        return read(server, REPLY_BYTES).getInt(8);
    }

    private static ByteBuffer read(SocketChannel server, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (server.read(bytes) < 0) {
                throw new IOException("the X server hung up");
            }
        }
        return bytes;
    }
}
