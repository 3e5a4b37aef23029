package pentomino.window;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import pentomino.console.Placement;

/** The window's size and place, in full screen and out of it. */
final class WindowBounds {
    /** The share of the desktop that a window takes at most, which leaves room for its frame and a task bar. */
    private static final double DESKTOP_SHARE = 0.92;

    /** Each picture waits for the compositor, so after a few it has answered all earlier requests. */
    private static final int PICTURES_WITHOUT_BORDER = 4;

    private record Frame(int left, int top, int width, int height) {}

    private final Lwjgl3Window own;
    private final boolean wayland = GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_WAYLAND;
    private Window.Look look;
    /** Where the window was before it filled the screen, unless the picture's size has changed since. */
    private @Nullable Frame windowed;

    private int picturesUntilBorder;

    WindowBounds(Lwjgl3Window own, Window.Look look) {
        this.own = own;
        this.look = look;
    }

    static Placement sizeFor(Window.Look look, Graphics.DisplayMode desktop) {
        int width = (int) Math.min((double) look.width() * look.scale(), desktop.width * DESKTOP_SHARE);
        int height = (int) Math.min((double) look.height() * look.scale(), desktop.height * DESKTOP_SHARE);
        return Placement.of(look.width(), look.height(), width, height);
    }

    /** To be called before each picture. */
    void follow(Window.Look wanted) {
        boolean resized =
                wanted.width() != look.width() || wanted.height() != look.height() || wanted.scale() != look.scale();
        look = wanted;
        if (resized) {
            windowed = null;
            if (!Gdx.graphics.isFullscreen() && !isMaximisedOnWayland()) {
                fitToPicture();
            }
        }
        if (picturesUntilBorder > 0 && --picturesUntilBorder == 0) {
            Gdx.graphics.setUndecorated(false);
        }
    }

    void toggleFullScreen() {
        if (Gdx.graphics.isFullscreen()) {
            leaveFullScreen();
        } else {
            enterFullScreen();
        }
    }

    private void enterFullScreen() {
        if (isMaximisedOnWayland()) {
            own.restoreWindow();
            windowed = null;
        } else {
            windowed = new Frame(
                    own.getPositionX(), own.getPositionY(), Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
        }
        Gdx.graphics.setFullscreenMode(Gdx.graphics.getDisplayMode());
    }

    private void leaveFullScreen() {
        if (wayland) {
            // GLFW would put its border round the still full-sized window, for which a compositor drops the connection.
            Gdx.graphics.setUndecorated(true);
            picturesUntilBorder = PICTURES_WITHOUT_BORDER;
        }
        Frame before = windowed;
        if (before == null) {
            fitToPicture();
        } else {
            Gdx.graphics.setWindowedMode(before.width(), before.height());
            own.setPosition(before.left(), before.top());
        }
    }

    /** There the compositor sets the size, and drops the connection of a window that takes another. */
    private boolean isMaximisedOnWayland() {
        return wayland && GLFW.glfwGetWindowAttrib(own.getWindowHandle(), GLFW.GLFW_MAXIMIZED) == GLFW.GLFW_TRUE;
    }

    private void fitToPicture() {
        Placement size = sizeFor(look, Gdx.graphics.getDisplayMode());
        Gdx.graphics.setWindowedMode(size.width(), size.height());
    }
}
