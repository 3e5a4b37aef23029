package pentomino.launcher.view;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.DisplayConnection;
import pentomino.console.HeldKeys;
import pentomino.window.NoDisplayException;
import pentomino.window.Window;
import pentomino.window.WindowListener;

/** The one window that successive tasks share. It opens when the first of them wants it. */
public final class SharedWindow {
    private final BiFunction<Device, WindowListener, Window> opener;
    private final WindowListener listener;
    private final WindowCaptures captures;
    private volatile @Nullable Window window;
    private @Nullable String error;
    private Supplier<String> about = () -> "";

    public SharedWindow(
            BiFunction<Device, WindowListener, Window> opener, WindowListener listener, WindowCaptures captures) {
        this.opener = opener;
        this.listener = listener;
        this.captures = captures;
    }

    /** The window, now following this console's frames unless they are hidden. */
    public Window open(Console console, Device device, BooleanSupplier hidden) throws NoDisplayException {
        Window opened = opener.apply(device, listener);
        opened.overlays().setAbout(about.get());
        window = opened;
        if (error != null) {
            opened.overlays().showError(error);
        }
        console.addFrameListener((frame, shown) -> {
            if (!hidden.getAsBoolean()) {

                opened.frameTimes().frameCompleted();
                captures.addFrameToGif(frame, shown);
            }
        });
        console.displayConnection().setIdleListener(shown -> {
            opened.frameTimes().skipInterval();
            captures.addToGif(
                    recorder -> recorder.add(shown.recordingView(), DisplayConnection.IDLE_FRAMES_PER_SECOND));
        });
        return opened;
    }

    /** What the help is to say of the next program, should that get the window. */
    public void describeNext(Supplier<String> description) {
        about = description;
    }

    /** Gives the player a program whose replay has ended at that frame, with those keys down. */
    public void takeOverAt(long frame, HeldKeys replayed, boolean wasRewound) {
        if (wasRewound) {
            captures.cutGifAt(frame);
            window().ifPresent(open -> open.overlays().note("Rewound"));
        }
        window().ifPresent(open -> {
            open.takeOverKeys(replayed);
            open.overlays().hideProgress();
        });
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
        about = () -> "";
    }
}
