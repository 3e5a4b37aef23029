package pentomino.tetriscript.runtime.io;

/** What IN stores when input has run out. */
public enum EndOfInput {
    ZERO,
    MAX,
    KEEP;

    byte replace(byte cell) {
        return switch (this) {
            case ZERO -> 0;
            case MAX -> (byte) 0xff;
            case KEEP -> cell;
        };
    }
}
