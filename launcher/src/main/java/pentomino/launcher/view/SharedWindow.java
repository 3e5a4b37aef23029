package pentomino.launcher.view;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.DisplayConnection;
import pentomino.window.NoDisplayException;
import pentomino.window.Window;
import pentomino.window.WindowHost;
import pentomino.window.WindowListener;

/** The one window that successive tasks share. It opens when the first of them wants it. */
public final class SharedWindow {
    private final WindowHost host;
    private final WindowListener listener;
    private final WindowCaptures captures;
    private volatile @Nullable Window window;
    private @Nullable String error;

    public SharedWindow(WindowHost host, WindowListener listener, WindowCaptures captures) {
        this.host = host;
        this.listener = listener;
        this.captures = captures;
    }

    /** The window, now following this console's frames. */
    public Window open(Console console, Device device) throws NoDisplayException {
        Window opened = host.open(device, listener);
        window = opened;
        if (error != null) {
            opened.overlays().showError(error);
        }
        console.addFrameListener((frame, shown) -> {
            opened.frameTimes().frameCompleted();
            captures.addToGif(recorder -> recorder.add(shown));
        });
        console.displayConnection().setIdleListener(shown -> {
            opened.frameTimes().skipInterval();
            captures.addToGif(
                    recorder -> recorder.add(shown.recordingView(), DisplayConnection.IDLE_FRAMES_PER_SECOND));
        });
        return opened;
    }

    public Optional<Window> window() {
        return Optional.ofNullable(window);
    }

    public boolean isOpen() {
        return window != null;
    }

    /** Whether there is an error that the user has not yet seen off. A window that opens now shows it. */
    public boolean hasError() {
        return error != null;
    }

    public void showError(String text) {
        error = text;
        window().ifPresent(open -> open.overlays().showError(text));
    }

    public void clearError() {
        error = null;
        window().ifPresent(open -> open.overlays().clearError());
    }

    /** Forgets what belonged to the last task. */
    public void reset() {
        clearError();
        window().ifPresent(Window::reset);
    }
}
