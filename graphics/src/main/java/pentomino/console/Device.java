package pentomino.console;

import java.util.Map;
import java.util.Optional;

/** What a language plugs into the console. Every method is called on the program's thread. */
public interface Device {
    /** What a window does once its program has ended. */
    enum AfterEnd {
        STAY,
        RUN_AGAIN,
        CLOSE
    }

    /** The machine's own pixels, for screenshots and scripts. */
    Screen screen();

    /** What the window shows. */
    default Screen view() {
        return screen();
    }

    /** What a recording shows. Its size should not change during a run. */
    default Screen recordingView() {
        return screen();
    }

    /** A picture that the program carries to be known by, if it has one. */
    default Optional<Screen> icon() {
        return Optional.empty();
    }

    String title();

    default int framesPerSecond() {
        return 60;
    }

    /** Whether a window opens without being asked for. */
    default boolean opensWindow() {
        return true;
    }

    /** The window's first size, in window pixels for each pixel of the view. */
    default int scale() {
        return 1;
    }

    /** A line that the window lays over the view, and that no screenshot has. Empty for none. */
    default String notice() {
        return "";
    }

    /** Whether the view changes while the window waits for the next frame, and so wants repainting. */
    default boolean movesBetweenFrames() {
        return false;
    }

    /** The key that each gamepad button stands for. */
    default Map<PadButton, Key> gamepad() {
        return PadButton.arrowsAnd(Key.SPACE, Key.CTRL, Key.Z, Key.X, Key.ENTER, Key.TAB);
    }

    /** A line that tells a player which keys the language has, and what those do that are not the program's. */
    default String controls() {
        return "";
    }

    /** The mouse did something over the view. Keys sent to the keyboard take effect in the next frame. */
    default void point(PointerEvent event, Keyboard keyboard) {}

    /** Called sixty times a second while a window shows the ended program; the keyboard has fresh events each time. */
    default AfterEnd idle(Keyboard keyboard) {
        return AfterEnd.STAY;
    }

    /** Whether {@link #idle} has a use for Escape just now, which otherwise closes the window. */
    default boolean usesEscape() {
        return false;
    }

    /** Whether tones still queued when the program finishes go on to be heard. */
    default boolean soundsAfterEnd() {
        return false;
    }
}
