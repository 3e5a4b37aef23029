package pentomino.ptml.parser;

import java.util.function.Consumer;

/** Reads the escapes of a text to be printed. */
public final class Markup {
    private Markup() {}

    public sealed interface Piece {}

    /** Bytes that print as they are. */
    public record Run(String text) implements Piece {}

    public record Glyph(int index) implements Piece {}

    public record Foreground(int colour) implements Piece {}

    public record Background(int colour) implements Piece {}

    /** A variable or an element. */
    public record Value(Argument argument) implements Piece {}

    /** It fails only when the printing gets that far. */
    public record Invalid(String text) implements Piece {}

    public enum Mark implements Piece {
        NEW_LINE,
        TEXT_FOREGROUND,
        TEXT_BACKGROUND
    }

    /** In raw text, braces are plain characters. */
    public static void parse(String text, boolean raw, Consumer<Piece> pieces) {
        StringBuilder escape = null;
        int runStart = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean special = c == '\\' || (!raw && (c == '{' || c == '}'));
            if (!special && escape == null) {
                continue;
            }
            if (runStart < i) {
                pieces.accept(new Run(text.substring(runStart, i)));
            }
            if (c == '\\') {
                if (text.startsWith("n", ++i)) {
                    pieces.accept(Mark.NEW_LINE);
                }
            } else if (c == '}') {
                pieces.accept(escape == null ? new Invalid("}") : escape(escape.toString()));
                escape = null;
            } else if (escape == null) {
                escape = new StringBuilder();
            } else if (c != '{') {
                escape.append(c);
            }
            runStart = i + 1;
        }
        if (runStart < text.length()) {
            pieces.accept(new Run(text.substring(runStart)));
        }
    }

    private static Piece escape(String text) {
        if (text.equalsIgnoreCase("/F") || text.equalsIgnoreCase("/B")) {
            return text.equalsIgnoreCase("/F") ? Mark.TEXT_FOREGROUND : Mark.TEXT_BACKGROUND;
        }
        return switch (text.isEmpty() ? ' ' : Bytes.upper(text.charAt(0))) {
            case 'C' -> new Glyph(Numbers.ofEscape(text.substring(1)));
            case 'F' -> new Foreground(Numbers.ofEscape(text.substring(1)));
            case 'B' -> new Background(Numbers.ofEscape(text.substring(1)));
            case '%' -> value(text);
            default -> new Invalid(text);
        };
    }

    private static Piece value(String text) {
        int open = text.indexOf('[');
        int close = text.indexOf(']');
        if (open < 0 && close < 0) {
            return new Value(new Argument.Name(text.substring(1)));
        }
        if (open < 0 || close != text.length() - 1) {
            return new Invalid(text);
        }
        String index = text.substring(open + 1, close);
        String digits = index.startsWith("-") ? index.substring(1) : index;
        boolean decimal = !digits.isEmpty() && digits.chars().allMatch(Bytes::isDigit);
        return new Value(new Argument.Element(
                text.substring(1, open),
                decimal ? new Argument.Numeral(Numbers.ofValue(index)) : new Argument.Name(index)));
    }
}
