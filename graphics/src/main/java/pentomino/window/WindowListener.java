package pentomino.window;

import java.nio.file.Path;

/** What the user asks of whoever runs programs. Called on the window's thread, whatever the program is doing. */
@FunctionalInterface
public interface WindowListener {
    void closeRequested();

    default void restartRequested() {}

    /** The user wants to go back by one frame, or else by a few seconds. */
    default void rewindRequested(boolean oneFrame) {}

    default void replayStopRequested() {}

    /** The user wants to leave this program, for the picker if there is one. */
    default void backRequested() {
        closeRequested();
    }

    default void screenshotRequested() {}

    default void recordingToggled() {}

    default void fileDropped(Path file) {}
}
