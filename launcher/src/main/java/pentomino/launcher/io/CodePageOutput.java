package pentomino.launcher.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Output to a console that does not use UTF-8, as on Windows. Text is recoded, with {@code ?} for what the code page
 * lacks. Bytes that are not UTF-8, which a program may write on purpose, pass unchanged.
 */
public final class CodePageOutput extends ForwardingOutput {
    private final Charset codePage;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private ByteBuffer unfinishedCharacter = ByteBuffer.allocate(0);

    public CodePageOutput(OutputStream console, Charset codePage) {
        super(console);
        this.codePage = codePage;
    }

    /**
     * Recodes a standard stream if it is such a console; files and pipes always get UTF-8.
     *
     * @param encodingProperty {@code stdout.encoding} or {@code stderr.encoding}
     */
    @SuppressWarnings("SystemConsoleNull") // JDK 25 gives null again where there is no terminal
    public static OutputStream ifNeeded(OutputStream stream, String encodingProperty) {
        Charset charset = charsetIn(encodingProperty);
        if (charset.equals(StandardCharsets.UTF_8) || charset.equals(StandardCharsets.US_ASCII)) {
            return stream;
        }
        // The JVM names the console's code page for a console, and the system's encoding for anything else.
        boolean isConsole = !charset.equals(charsetIn("native.encoding")) || System.console() != null;
        return isConsole ? new CodePageOutput(stream, charset) : stream;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer input = ByteBuffer.allocate(unfinishedCharacter.remaining() + length)
                .put(unfinishedCharacter)
                .put(bytes, offset, length)
                .flip();
        CharBuffer text = CharBuffer.allocate(input.remaining());
        ByteArrayOutputStream recoded = new ByteArrayOutputStream();
        CoderResult result;
        do {
            result = decoder.decode(input, text.clear(), false);
            recoded.writeBytes(text.flip().toString().getBytes(codePage));
            if (result.isError()) {
                recoded.write(input.get());
            }
        } while (result.isError());
        unfinishedCharacter = input;
        recoded.writeTo(target);
    }

    /** Writes what still waits for the rest of a character. The console stays open. */
    public synchronized void finish() {
        try {
            while (unfinishedCharacter.hasRemaining()) {
                target.write(unfinishedCharacter.get());
            }
        } catch (IOException e) {
            // The console is gone, so there is nobody to tell.
        }
    }

    private static Charset charsetIn(String property) {
        return Charset.forName(System.getProperty(property, "UTF-8"), StandardCharsets.UTF_8);
    }
}
