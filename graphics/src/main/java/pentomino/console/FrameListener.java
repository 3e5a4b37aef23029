package pentomino.console;

/** Hears of each complete frame, on the program's thread. */
@FunctionalInterface
public interface FrameListener {
    void frameCompleted(long frame, Device device);
}
