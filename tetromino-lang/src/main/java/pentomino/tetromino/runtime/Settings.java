package pentomino.tetromino.runtime;

/**
 * The options of one machine.
 *
 * @param lut the file for the table, or empty to print it
 * @param dropsPerFrame 0 to choose by the program's length
 */
public record Settings(Mode mode, String inputs, String lut, int dropsPerFrame) {
    public enum Mode {
        RUN,
        EXPAND,
        IL,
        TABLE
    }
}
