package pentomino.tetromino.runtime.memorycode;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** Bytes as hexadecimal text, two digits each. */
public final class Hex {
    private Hex() {}

    /** A number as assembly language writes it: so many digits, in capitals. */
    public static String digits(int value, int count) {
        return HexFormat.of().toHexDigits(value, count).toUpperCase(Locale.ROOT);
    }

    /** Nothing unless the text is pairs of digits, in either case. */
    static Optional<byte[]> parse(String text) {
        try {
            return Optional.of(HexFormat.of().parseHex(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
