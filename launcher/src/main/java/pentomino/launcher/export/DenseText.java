package pentomino.launcher.export;

/** Bytes as text that takes hardly more room in UTF-16. {@code dense-text.js} describes the form, and reads it. */
final class DenseText {
    private static final int TOP_BIT = 0x8000;
    private static final int LOW_BITS = 0x7fff;
    private static final int ASCII_CHARACTERS = 0x80;

    private DenseText() {}

    static String of(byte[] bytes) {
        StringBuilder text = new StringBuilder().append(bytes.length).append(':');
        int bits = 0;
        int bitCount = 0;
        for (int next = 0; next < bytes.length || bitCount > 0; ) {
            for (; bitCount < Character.SIZE && next < bytes.length; bitCount += Byte.SIZE) {
                bits |= Byte.toUnsignedInt(bytes[next++]) << bitCount;
            }
            int low = bits & LOW_BITS;
            boolean isWhole = low >= ASCII_CHARACTERS && !Character.isSurrogate((char) (low | TOP_BIT));
            text.append((char) (isWhole ? bits : low < ASCII_CHARACTERS ? low | TOP_BIT : low));
            int width = isWhole ? Character.SIZE : Character.SIZE - 1;
            bits >>= width;
            bitCount -= width;
        }
        return text.toString();
    }
}
