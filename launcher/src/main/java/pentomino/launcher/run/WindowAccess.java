package pentomino.launcher.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.window.NoDisplayException;
import pentomino.window.Window;
import pentomino.window.WindowHost;
import pentomino.window.WindowListener;

/** The one window that successive activities share. It opens when the first of them wants it. */
final class WindowAccess {
    private final WindowHost host;
    private final WindowListener listener;
    private volatile @Nullable Window window;

    WindowAccess(WindowHost host, WindowListener listener) {
        this.host = host;
        this.listener = listener;
    }

    /** The window, now following this console's frames. */
    Window open(Console console, Device device, Recordings recordings) throws NoDisplayException {
        Window opened = host.open(device, listener);
        window = opened;
        console.addFrameListener((frame, shown) -> {
            opened.frameTimes().frameCompleted();
            recordings.addToLiveGif(shown);
        });
        return opened;
    }

    Optional<Window> window() {
        return Optional.ofNullable(window);
    }

    boolean isOpen() {
        return window != null;
    }

    boolean showsError() {
        return window().filter(open -> open.overlays().hasError()).isPresent();
    }

    void showError(String text) {
        window().ifPresent(open -> open.overlays().showError(text));
    }

    void clearError() {
        window().ifPresent(open -> open.overlays().clearError());
    }
}
