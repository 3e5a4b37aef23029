package pentomino.tetromino.runtime.lookup;

/** A way to run one sequence of look-ups again and again. */
public interface Engine {
    /** Applies the whole sequence. If that is cancelled, the row stays as it was. */
    void run(ByteRow row);
}
