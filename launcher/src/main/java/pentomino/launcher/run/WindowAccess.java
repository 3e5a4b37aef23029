package pentomino.launcher.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Viewing;
import pentomino.window.NoDisplayException;
import pentomino.window.Window;
import pentomino.window.WindowHost;
import pentomino.window.WindowListener;

/** The one window that successive activities share. It opens when the first of them wants it. */
final class WindowAccess {
    private final WindowHost host;
    private final WindowListener listener;
    private final Captures captures;
    private volatile @Nullable Window window;
    private @Nullable String error;

    WindowAccess(WindowHost host, WindowListener listener, Captures captures) {
        this.host = host;
        this.listener = listener;
        this.captures = captures;
    }

    /** The window, now following this console's frames. */
    Window open(Console console, Device device) throws NoDisplayException {
        Window opened = host.open(device, listener);
        window = opened;
        if (error != null) {
            opened.overlays().showError(error);
        }
        console.addFrameListener((frame, shown) -> {
            opened.frameTimes().frameCompleted();
            captures.addToGif(recorder -> recorder.add(shown));
        });
        console.viewing().setIdleListener(shown -> {
            opened.frameTimes().skipInterval();
            captures.addToGif(recorder -> recorder.add(shown.film(), Viewing.IDLE_FRAMES_PER_SECOND));
        });
        return opened;
    }

    Optional<Window> window() {
        return Optional.ofNullable(window);
    }

    boolean isOpen() {
        return window != null;
    }

    /** Whether there is an error that the user has not yet seen off. A window that opens now shows it. */
    boolean hasError() {
        return error != null;
    }

    void showError(String text) {
        error = text;
        window().ifPresent(open -> open.overlays().showError(text));
    }

    void clearError() {
        error = null;
        window().ifPresent(open -> open.overlays().clearError());
    }

    /** Forgets what belonged to the last activity. */
    void reset() {
        clearError();
        window().ifPresent(Window::reset);
    }
}
