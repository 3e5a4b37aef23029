package pentomino.launcher.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.console.Device;
import pentomino.window.NoDisplayException;
import pentomino.window.Window;
import pentomino.window.WindowHost;
import pentomino.window.WindowListener;

/** The one window that successive sessions share. It opens when the first of them wants it. */
final class WindowAccess {
    private final WindowHost host;
    private final WindowListener listener;
    private volatile @Nullable Window window;

    WindowAccess(WindowHost host, WindowListener listener) {
        this.host = host;
        this.listener = listener;
    }

    Window open(Device device) throws NoDisplayException {
        Window opened = host.open(device, listener);
        window = opened;
        return opened;
    }

    Optional<Window> window() {
        return Optional.ofNullable(window);
    }

    boolean isOpen() {
        return window != null;
    }

    void showError(String text) {
        window().ifPresent(open -> open.overlays().showError(text));
    }

    void clearError() {
        window().ifPresent(open -> open.overlays().clearError());
    }
}
