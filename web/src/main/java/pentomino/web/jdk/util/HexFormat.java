package pentomino.web.jdk.util;

public final class HexFormat {
    private static final int RADIX = 16;

    private HexFormat() {}

    public static HexFormat of() {
        return new HexFormat();
    }

    public static boolean isHexDigit(int character) {
        return character <= 'f' && Character.digit(character, RADIX) >= 0;
    }

    public static int fromHexDigit(int character) {
        if (!isHexDigit(character)) {
            throw new NumberFormatException("not a hexadecimal digit");
        }
        return Character.digit(character, RADIX);
    }

    public String toHexDigits(long value, int count) {
        String digits = "0".repeat(count) + Long.toHexString(value);
        return digits.substring(digits.length() - count);
    }

    public String formatHex(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte value : bytes) {
            text.append(toHexDigits(value & 0xff, 2));
        }
        return text.toString();
    }

    public byte[] parseHex(CharSequence text) {
        if (text.length() % 2 != 0) {
            throw new IllegalArgumentException("an odd number of digits");
        }
        byte[] bytes = new byte[text.length() / 2];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (RADIX * fromHexDigit(text.charAt(2 * i)) + fromHexDigit(text.charAt(2 * i + 1)));
        }
        return bytes;
    }
}
