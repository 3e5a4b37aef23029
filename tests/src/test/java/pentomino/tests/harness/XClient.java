package pentomino.tests.harness;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * What a window manager or a file manager would send to a window, and xdotool cannot: a close button's message, the mark of a
 * minimised window, and a dropped file. It speaks the X protocol to the test's own server.
 */
final class XClient implements AutoCloseable {
    private static final byte INTERN_ATOM = 16;
    private static final byte CHANGE_PROPERTY = 18;
    private static final byte SEND_EVENT = 25;
    private static final byte SELECTION_NOTIFY = 31;
    private static final byte CLIENT_MESSAGE = 33;
    private static final int ICONIC_STATE = 3;
    private static final int EVENT_BYTES = 32;

    private final SocketChannel server;
    private final int window;

    XClient(int display, int window) throws IOException {
        this.server = SocketChannel.open(UnixDomainSocketAddress.of("/tmp/.X11-unix/X" + display));
        this.window = window;
        server.write(ByteBuffer.allocate(12)
                .put((byte) 'B')
                .put((byte) 0)
                .putShort((short) 11)
                .rewind());
        read(4 * Short.toUnsignedInt(read(8).getShort(6)));
    }

    void askToClose() throws IOException {
        send(ByteBuffer.allocate(EVENT_BYTES)
                .put(CLIENT_MESSAGE)
                .put((byte) 32)
                .putShort((short) 0)
                .putInt(window)
                .putInt(atom("WM_PROTOCOLS"))
                .putInt(atom("WM_DELETE_WINDOW")));
    }

    void markIconic() throws IOException {
        int state = atom("WM_STATE");
        server.write(request(CHANGE_PROPERTY, 28)
                .putInt(window)
                .putInt(state)
                .putInt(state)
                .putInt(Integer.SIZE << 24)
                .putInt(2)
                .putInt(ICONIC_STATE)
                .rewind());
    }

    /** The last step of drag and drop, in which the data arrives. */
    void drop(Path file) throws IOException {
        int selection = atom("XdndSelection");
        int type = atom("text/uri-list");
        byte[] uris = (file.toUri() + "\r\n").getBytes(StandardCharsets.US_ASCII);
        server.write(request(CHANGE_PROPERTY, 20 + uris.length)
                .putInt(window)
                .putInt(selection)
                .putInt(type)
                .putInt(Byte.SIZE << 24)
                .putInt(uris.length)
                .put(uris)
                .rewind());
        send(ByteBuffer.allocate(EVENT_BYTES)
                .putInt(SELECTION_NOTIFY << 24)
                .putInt(0)
                .putInt(window)
                .putInt(selection)
                .putInt(type)
                .putInt(selection));
    }

    @Override
    public void close() throws IOException {
        try (server) {
            atom("WM_PROTOCOLS"); // its reply shows that the server has handled all before it
        }
    }

    private void send(ByteBuffer event) throws IOException {
        server.write(request(SEND_EVENT, 8 + EVENT_BYTES)
                .putInt(window)
                .putInt(0)
                .put(event.rewind())
                .rewind());
    }

    private int atom(String name) throws IOException {
        server.write(request(INTERN_ATOM, 4 + name.length())
                .putShort((short) name.length())
                .putShort((short) 0)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .rewind());
        return read(EVENT_BYTES).getInt(8);
    }

    private static ByteBuffer request(byte opcode, int bodyBytes) {
        int words = 1 + Math.ceilDiv(bodyBytes, 4);
        return ByteBuffer.allocate(4 * words).put(opcode).put((byte) 0).putShort((short) words);
    }

    private ByteBuffer read(int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (server.read(bytes) < 0) {
                throw new IOException("the X server hung up");
            }
        }
        return bytes;
    }
}
