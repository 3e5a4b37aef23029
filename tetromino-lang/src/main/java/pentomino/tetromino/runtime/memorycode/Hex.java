package pentomino.tetromino.runtime.memorycode;

import java.util.Optional;

/** Bytes as hexadecimal text, two digits each. */
public final class Hex {
    private static final int RADIX = 16;

    private Hex() {}

    /** In lower case. */
    public static String of(byte[] bytes) {
        StringBuilder text = new StringBuilder(2 * bytes.length);
        for (byte value : bytes) {
            text.append(Character.forDigit(value >> 4 & 0xf, RADIX)).append(Character.forDigit(value & 0xf, RADIX));
        }
        return text.toString();
    }

    /** A number as assembly language writes it: so many digits, in capitals. */
    public static String digits(int value, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = count - 1; i >= 0; i--) {
            text.append("0123456789ABCDEF".charAt(value >> (4 * i) & 0xf));
        }
        return text.toString();
    }

    /** Nothing unless the text is pairs of digits, in either case. */
    static Optional<byte[]> parse(String text) {
        byte[] bytes = new byte[text.length() / 2];
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) > 'f' ? -1 : Character.digit(text.charAt(i), RADIX);
            if (digit < 0 || i / 2 == bytes.length) {
                return Optional.empty();
            }
            bytes[i / 2] = (byte) (bytes[i / 2] << 4 | digit);
        }
        return Optional.of(bytes);
    }
}
