package pentomino.support.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pentomino.support.interop.PlainValues;

/** Writes plain values as indented JSON in ASCII. It is no library's, since a state dump must be the same in a browser. */
public final class Json {
    private static final String ESCAPED = "\"\\\b\f\n\r\t";
    private static final String ESCAPES = "\"\\bfnrt";
    private static final int CHARACTERS_PER_PIECE = 1 << 14;

    /** Takes the text piece by piece. */
    public interface Sink {
        void accept(String piece) throws IOException;
    }

    private final Sink out;
    private final StringBuilder text = new StringBuilder();

    private Json(Sink out) {
        this.out = out;
    }

    public static String of(Object value) {
        StringBuilder whole = new StringBuilder();
        try {
            write(value, whole::append);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return whole.toString();
    }

    /** Hands on the text in pieces, since a state may be larger as text than the heap. It ends with a line end. */
    public static void write(Object value, Sink out) throws IOException {
        Json json = new Json(out);
        json.value(value, "\n");
        out.accept(json.text + "\n");
    }

    private void value(@Nullable Object value, String lineStart) throws IOException {
        switch (value == PlainValues.NOTHING ? null : value) {
            case Map<?, ?> map -> object(map, lineStart);
            case Iterable<?> items -> array(items, lineStart);
            case Double real when !Double.isFinite(real) -> string(real.toString());
            case Number _, Boolean _ -> text.append(value);
            case null -> text.append("null");
            default -> string(String.valueOf(value));
        }
        handOnIfLong();
    }

    private void object(Map<?, ?> map, String lineStart) throws IOException {
        String inner = lineStart + "  ";
        String separator = "";
        text.append('{');
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            text.append(separator).append(inner);
            string(String.valueOf(entry.getKey()));
            text.append(" : ");
            value(entry.getValue(), inner);
            separator = ",";
        }
        text.append(separator.isEmpty() ? " " : lineStart).append('}');
    }

    private void array(Iterable<?> items, String lineStart) throws IOException {
        String separator = " ";
        text.append('[');
        for (Object item : items) {
            text.append(separator);
            value(item, lineStart);
            separator = ", ";
        }
        text.append(" ]");
    }

    private void string(String string) throws IOException {
        text.append('"');
        for (int i = 0; i < string.length(); i++) {
            char character = string.charAt(i);
            if (ESCAPED.indexOf(character) >= 0) {
                text.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(character)));
            } else if (character < ' ' || character > 0x7f) {
                text.append("\\u")
                        .append(HexFormat.of().toHexDigits(character, 4).toUpperCase(Locale.ROOT));
            } else {
                text.append(character);
            }
            handOnIfLong();
        }
        text.append('"');
    }

    private void handOnIfLong() throws IOException {
        if (text.length() >= CHARACTERS_PER_PIECE) {
            out.accept(text.toString());
            text.setLength(0);
        }
    }
}
