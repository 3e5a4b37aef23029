package pentomino.tetromino.runtime;

/**
 * The options of one machine.
 *
 * @param lut the file for the table, or empty to print it
 * @param dropsPerFrame 0 to choose by the program's length
 * @param bytes what memory code works on, in hexadecimal, or empty for zeros
 * @param cycles how many the computer runs without its devices, or {@link #ENDLESS}
 */
public record Settings(
        Mode mode, String inputs, String lut, int dropsPerFrame, String bytes, int cycles, Engine engine) {
    public static final int ENDLESS = -1;

    public enum Engine {
        FAST,
        PLAIN
    }

    public enum Mode {
        RUN,
        EXPAND,
        IL,
        TABLE
    }
}
