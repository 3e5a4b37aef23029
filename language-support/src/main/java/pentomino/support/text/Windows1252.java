package pentomino.support.text;

import java.nio.charset.Charset;

/** Windows-1252 as browsers read it. Java's charset would turn five of the bytes into one replacement character. */
final class Windows1252 {
    private static final String CHARACTERS = characters();

    private Windows1252() {}

    static String decode(byte[] bytes, int start) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (int i = start; i < bytes.length; i++) {
            text.append(CHARACTERS.charAt(bytes[i] & 0xff));
        }
        return text.toString();
    }

    static byte[] encode(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            char character = text.charAt(i);
            bytes[i] = (byte) (character <= 0xff ? character : CHARACTERS.indexOf(character));
        }
        return bytes;
    }

    private static String characters() {
        Charset charset = Charset.forName("windows-1252");
        StringBuilder table = new StringBuilder();
        for (int code = 0; code <= 0xff; code++) {
            char character = new String(new byte[] {(byte) code}, charset).charAt(0);
            table.append(character == '\uFFFD' ? (char) code : character);
        }
        return table.toString();
    }
}
