package pentomino.tuga.runtime.video;

import java.util.HexFormat;
import pentomino.console.PortableText;
import pentomino.tuga.runtime.values.Errors;

/** The text of DEFSPRITE and DEFTILEMAP: some decimal numbers, each with a comma after it, and then bytes in hex. */
public final class HexData {
    private static final int WIDEST_MAP = 1 << 20;

    private final String[] fields;

    public HexData(String text) {
        fields = text.split(",", 4);
    }

    /** The number in a field of some text, which must lie within bounds. */
    public static int number(String field, String what, int lowest, int highest) {
        String digits = trimmed(field);
        int number = digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : -1;
        if (number < lowest || number > highest) {
            throw Errors.of(what + " must be from " + lowest + " to " + highest + ", not '" + digits + "'");
        }
        return number;
    }

    public static String trimmed(String field) {
        return field.replace('\u00a0', ' ').strip();
    }

    /** Whether the text is hex alone. */
    public boolean isBare() {
        return fields.length == 1;
    }

    public int spriteNumber() {
        requireFields(3, "\"i,w,HEX or \"HEX");
        return number(fields[0], "a sprite's number", 0, Sprites.COUNT - 1);
    }

    public ByteGrid sprite() {
        requireFields(3, "\"i,w,HEX or \"HEX");
        return new ByteGrid(number(fields[1], "a sprite's width", 1, Sprites.LONGEST_SIDE), bytes());
    }

    public ByteGrid map() {
        requireFields(2, "\"w,HEX");
        return new ByteGrid(number(fields[0], "a map's width", 1, WIDEST_MAP), bytes());
    }

    public byte[] bytes() {
        String hex = trimmed(fields[fields.length - 1]);
        for (int i = 0; i < hex.length(); i++) {
            if (!HexFormat.isHexDigit(hex.charAt(i))) {
                throw Errors.of("bad hex: digit " + (i + 1) + " is '" + PortableText.of(hex.codePointAt(i)) + "'");
            }
        }
        if (hex.length() % 2 != 0) {
            throw Errors.of("bad hex: a byte is two digits, but there are " + hex.length());
        }
        return HexFormat.of().parseHex(hex);
    }

    private void requireFields(int count, String form) {
        if (fields.length != count) {
            throw Errors.of("expected the form " + form);
        }
    }
}
