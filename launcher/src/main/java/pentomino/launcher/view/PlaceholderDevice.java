package pentomino.launcher.view;

import java.util.Optional;
import pentomino.console.Canvas;
import pentomino.console.Device;
import pentomino.console.Screen;
import pentomino.window.Window;

/** What a window shows while it has no program: a picture that stands still, at the size and title that it had. */
public record PlaceholderDevice(Screen screen, String title, int scale, String notice) implements Device {
    private static final Window.Look FIRST = new Window.Look("Pentomino", 480, 300, 2);

    /** A black picture, to show an error on. */
    public static PlaceholderDevice blank(Optional<Window> window, String notice) {
        Window.Look look = window.map(Window::look).orElse(FIRST);
        return new PlaceholderDevice(new Canvas(look.width(), look.height()), look.title(), look.scale(), notice);
    }

    public static PlaceholderDevice ofLastPicture(Optional<Window> window, String notice) {
        PlaceholderDevice blank = blank(window, notice);
        return window.flatMap(Window::picture)
                .map(picture -> new PlaceholderDevice(picture, blank.title, blank.scale, notice))
                .orElse(blank);
    }
}
