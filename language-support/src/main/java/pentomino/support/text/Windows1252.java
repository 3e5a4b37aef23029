package pentomino.support.text;

/** Windows-1252 as browsers read it. Java's charset would turn five of the bytes into one replacement character. */
final class Windows1252 {
    /** All other bytes are the characters of the same number. */
    private static final String FROM_0X80 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

    private Windows1252() {}

    static String decode(byte[] bytes, int start) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (int i = start; i < bytes.length; i++) {
            int code = bytes[i] & 0xff;
            text.append(code >= 0x80 && code < 0xa0 ? FROM_0X80.charAt(code - 0x80) : (char) code);
        }
        return text.toString();
    }

    static byte[] encode(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            char character = text.charAt(i);
            bytes[i] = (byte) (character <= 0xff ? character : 0x80 + FROM_0X80.indexOf(character));
        }
        return bytes;
    }
}
