package pentomino.window;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import pentomino.console.Placement;

/** The libGDX side of a {@link Window}. */
final class GdxApplication extends ApplicationAdapter {
    /** The share of the desktop that a window takes at most, which leaves room for its frame and a task bar. */
    private static final double DESKTOP_SHARE = 0.92;

    private static final int LOWEST_REFRESH_RATE = 60;

    private final Window window;
    private final Runnable onOpen;
    private Window.Look look;
    private @Nullable Renderer renderer;
    /** Where the window was before it filled the screen, unless the picture's size has changed since. */
    private @Nullable Frame windowed;

    private record Frame(int left, int top, int width, int height) {}

    private GdxApplication(Window window, Runnable onOpen) {
        this.window = window;
        this.onOpen = onOpen;
        this.look = window.look();
    }

    /** Shows the window until it is told to close. */
    static void run(Window window, Runnable onOpen) {
        // GLFW would print a stack trace for each failure that we report in one line.
        Lwjgl3ApplicationConfiguration.errorStream =
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        if (System.getProperty("os.name").equals("Linux")
                && !System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            // Otherwise GLFW tries Wayland first, whose library complains where there is none.
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
        GdxApplication application = new GdxApplication(window, onOpen);
        var _ = new Lwjgl3Application(application, application.configuration());
    }

    @Override
    public void create() {
        Gdx.app.setLogLevel(Application.LOG_NONE);
        Renderer created = new Renderer(window);
        renderer = created;
        Gdx.input.setInputProcessor(new WindowInput(window, created::placement, this::toggleFullScreen));
        Gamepads.listen(window);
        window.overlays().note(Hotkey.HINT);
        onOpen.run();
    }

    @Override
    public void render() {
        if (window.isClosing()) {
            Gdx.app.exit();
        }
        follow(window.look());
        Objects.requireNonNull(renderer).render();
    }

    @Override
    public void dispose() {
        if (renderer != null) {
            renderer.dispose();
        }
    }

    private Lwjgl3ApplicationConfiguration configuration() {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        Graphics.DisplayMode desktop = Lwjgl3ApplicationConfiguration.getDisplayMode();
        Placement size = windowSize(desktop);
        configuration.setTitle(look.title());
        configuration.setWindowedMode(size.width(), size.height());
        configuration.setForegroundFPS(Math.max(LOWEST_REFRESH_RATE, desktop.refreshRate));
        configuration.setBackBufferConfig(8, 8, 8, 0, 0, 0, 0);
        configuration.disableAudio(true); // AudioOutput opens the device at the first tone
        configuration.setWindowListener(new Lwjgl3WindowAdapter() {
            @Override
            public boolean closeRequested() {
                window.listener().closeRequested();
                return false; // the window goes once the program has stopped
            }

            @Override
            public void filesDropped(String[] files) {
                window.listener().fileDropped(Path.of(files[0]));
            }
        });
        return configuration;
    }

    private Placement windowSize(Graphics.DisplayMode desktop) {
        int width = (int) Math.min((double) look.width() * look.scale(), desktop.width * DESKTOP_SHARE);
        int height = (int) Math.min((double) look.height() * look.scale(), desktop.height * DESKTOP_SHARE);
        return Placement.of(look.width(), look.height(), width, height);
    }

    private void follow(Window.Look wanted) {
        Window.Look old = look;
        look = wanted;
        if (!wanted.title().equals(old.title())) {
            Gdx.graphics.setTitle(wanted.title());
        }
        boolean resized =
                wanted.width() != old.width() || wanted.height() != old.height() || wanted.scale() != old.scale();
        if (resized) {
            windowed = null;
            if (!Gdx.graphics.isFullscreen()) {
                fitWindow();
            }
        }
    }

    private void toggleFullScreen() {
        Lwjgl3Window own = ((Lwjgl3Graphics) Gdx.graphics).getWindow();
        Frame before = windowed;
        if (!Gdx.graphics.isFullscreen()) {
            windowed = new Frame(
                    own.getPositionX(), own.getPositionY(), Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
            Gdx.graphics.setFullscreenMode(Gdx.graphics.getDisplayMode());
        } else if (before == null) {
            fitWindow();
        } else {
            Gdx.graphics.setWindowedMode(before.width(), before.height());
            own.setPosition(before.left(), before.top());
        }
    }

    private void fitWindow() {
        Placement size = windowSize(Gdx.graphics.getDisplayMode());
        Gdx.graphics.setWindowedMode(size.width(), size.height());
    }
}
