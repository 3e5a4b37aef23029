package pentomino.support.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The one reader of source files and key scripts. It drops a byte-order mark and leaves line ends as they are. */
public record SourceText(String text, SourceEncoding encoding) {
    /** The most bytes that are read from any file. Most languages allow less. */
    public static final int LONGEST_FILE = 256 << 20;

    /** The most characters of a program, unless its language says otherwise. */
    public static final int LONGEST_PROGRAM = 16 << 20;

    private static final int SNIFFED_BYTES = 64;

    public static SourceText decode(byte[] bytes) {
        Optional<Charset> wide = utf16Of(bytes);
        if (wide.isPresent()) {
            String text = new String(bytes, wide.get());
            return new SourceText(text.substring(startOf(text)), SourceEncoding.UTF_16);
        }
        int start = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
        String text = new String(bytes, start, bytes.length - start, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 || isUtf8(bytes)
                ? new SourceText(text, SourceEncoding.UTF_8)
                : new SourceText(Windows1252.decode(bytes, start), SourceEncoding.WINDOWS_1252);
    }

    /** Reads to the end of the stream, or fails at {@link #LONGEST_FILE}. */
    public static byte[] readBounded(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(LONGEST_FILE);
        if (bytes.length == LONGEST_FILE && in.read() >= 0) {
            throw tooLarge();
        }
        return bytes;
    }

    /** Where the text begins: 1 after a byte-order mark, which an embedder's source may still have, and otherwise 0. */
    public static int startOf(CharSequence text) {
        return !text.isEmpty() && text.charAt(0) == '\uFEFF' ? 1 : 0;
    }

    /** A space, a tab, or one of the no-break spaces that web pages and word processors put in their place. */
    public static boolean isBlank(int character) {
        return character == ' ' || character == '\t' || isNoBreakSpace(character);
    }

    public static boolean isNoBreakSpace(int character) {
        return character == '\u00a0' || character == '\u202f' || character == '\u2007';
    }

    /** The first line end from an index on, or else the end of the text. */
    public static int endOfLine(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    /** The first blank between two indexes, or else the second index. */
    public static int endOfWord(String text, int from, int to) {
        int end = from;
        while (end < to && !isBlank(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Where the blanks just before an index start; the index itself if there are none. */
    public static int startOfBlanks(CharSequence text, int before) {
        int start = before;
        while (start > 0 && isBlank(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    public static IOException tooLarge() {
        return new IOException("the file is larger than " + (LONGEST_FILE >> 20) + " MiB");
    }

    /** UTF-16 shows by its mark, or else by a zero in most of the high bytes and none of the low ones. */
    public static Optional<Charset> utf16Of(byte[] bytes) {
        int units = Math.min(bytes.length, SNIFFED_BYTES) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * units; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        boolean even = bytes.length % 2 == 0;
        if (startsWith(bytes, 0xff, 0xfe) || (even && zeros[0] == 0 && zeros[1] > units / 2)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xfe, 0xff) || (even && zeros[1] == 0 && zeros[0] > units / 2)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    public static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
