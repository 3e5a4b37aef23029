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
import pentomino.console.KeyEvent;
import pentomino.console.Placement;

/** The libGDX side of a {@link Window}. */
final class GdxApplication extends ApplicationAdapter {
    private static final int LOWEST_REFRESH_RATE = 60;

    private final Window window;
    private final Runnable onOpen;
    private Window.Look look;
    private @Nullable Renderer renderer;
    private @Nullable GlfwKeyboard keyboard;
    private @Nullable CapsLockQuery capsLock;
    private @Nullable WindowBounds bounds;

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
        Lwjgl3Window own = ((Lwjgl3Graphics) Gdx.graphics).getWindow();
        WindowBounds ownBounds = new WindowBounds(own, look);
        bounds = ownBounds;
        // Keys come inside a callback of GLFW, which is no place to remake the window.
        WindowInput input =
                new WindowInput(window, created::placement, () -> Gdx.app.postRunnable(ownBounds::toggleFullScreen));
        Gdx.input.setInputProcessor(input);
        keyboard = new GlfwKeyboard(input, KeyCodes::currentLayout);
        keyboard.listenTo(own.getWindowHandle());
        capsLock = new CapsLockQuery();
        followCapsLock();
        Gamepads.listen(window);
        window.overlays().note(Hotkey.HINT);
        onOpen.run();
    }

    @Override
    public void render() {
        if (window.isClosing()) {
            Gdx.app.exit();
        }
        Objects.requireNonNull(keyboard).endBatch();
        followCapsLock();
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
        Placement size = WindowBounds.sizeFor(look, desktop);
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
            public void iconified(boolean isIconified) {
                if (isIconified && keyboard != null) {
                    keyboard.releaseAll();
                }
            }

            @Override
            public void filesDropped(String[] files) {
                window.listener().fileDropped(Path.of(files[0]));
            }
        });
        return configuration;
    }

    private void followCapsLock() {
        Objects.requireNonNull(capsLock)
                .isOn()
                .filter(on -> on != window.isCapsLockOn())
                .ifPresent(on -> window.send(new KeyEvent.CapsLock(on)));
    }

    private void follow(Window.Look wanted) {
        if (!wanted.title().equals(look.title())) {
            Gdx.graphics.setTitle(wanted.title());
        }
        look = wanted;
        Objects.requireNonNull(bounds).follow(wanted);
    }
}
