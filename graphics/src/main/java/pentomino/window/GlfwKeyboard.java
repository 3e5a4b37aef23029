package pentomino.window;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;
import pentomino.console.Key;
import pentomino.console.KeyEvent.Keystroke;
import pentomino.console.KeyEvent.Release;
import pentomino.console.KeyboardLayout;

/**
 * Joins GLFW's keys and the characters that follow them into keystrokes. It goes past libGDX, which drops the state of the
 * locks and delivers nothing while the window is minimised.
 */
final class GlfwKeyboard {
    private final WindowInput input;
    private final Supplier<KeyboardLayout> layout;
    private final Map<Integer, Release> held = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Press pending;
    private boolean mayWaitForText;
    private boolean systemRepeats;

    /** A key that has gone down, and whose text may yet come. */
    private record Press(int code, Keystroke keystroke, boolean numLock) {}

    GlfwKeyboard(WindowInput input, Supplier<KeyboardLayout> layout) {
        this.input = input;
        this.layout = layout;
    }

    void listenTo(long handle) {
        GLFW.glfwSetInputMode(handle, GLFW.GLFW_LOCK_KEY_MODS, GLFW.GLFW_TRUE);
        // The callbacks that these replace are libGDX's to free.
        var _ = GLFW.glfwSetCharCallback(handle, null);
        var _ = GLFW.glfwSetKeyCallback(handle, (_, code, _, action, modifiers) -> key(code, action, modifiers));
        // Unlike the plain callback, this one also hears the full stop of Ctrl+Shift+. where that needs Shift.
        var _ = GLFW.glfwSetCharModsCallback(handle, (_, codePoint, _) -> character(codePoint));
    }

    void key(int code, int action, int modifiers) {
        flush();
        if (action == GLFW.GLFW_PRESS) {
            press(code, modifiers);
        } else if (action == GLFW.GLFW_REPEAT) {
            systemRepeats = true;
        } else {
            Release release = held.remove(code);
            // A digit may be held both on the keypad and in the top row.
            if (release != null && !held.containsValue(release)) {
                input.keyUp(release);
            }
        }
    }

    void character(int codePoint) {
        if (!systemRepeats) {
            text.appendCodePoint(codePoint);
        }
    }

    /** Says that GLFW has no more events for now. An input method answers late, so a key gets one more turn for its text. */
    void endBatch() {
        if (mayWaitForText && text.isEmpty()) {
            mayWaitForText = false;
        } else {
            flush();
        }
    }

    /** For when the window will not hear the keys go up. */
    void releaseAll() {
        flush();
        held.values().forEach(input::keyUp);
        held.clear();
    }

    private void press(int code, int modifiers) {
        systemRepeats = false;
        boolean capsLock = (modifiers & GLFW.GLFW_MOD_CAPS_LOCK) != 0;
        // The lock as it was before this key. With its own key, only Linux reports that, and the others how it is
        // after.
        input.capsLockIs(capsLock ^ (code == GLFW.GLFW_KEY_CAPS_LOCK && Platform.get() != Platform.LINUX));
        if (code == GLFW.GLFW_KEY_PAUSE || code == GLFW.GLFW_KEY_PRINT_SCREEN) {
            input.hotkeyDown(code == GLFW.GLFW_KEY_PAUSE ? Hotkey.PAUSE : Hotkey.SCREENSHOT);
        }
        KeyCodes.positionOf(code).ifPresent(position -> await(code, position, modifiers));
    }

    private void await(int code, Key position, int modifiers) {
        Keystroke keystroke = layout.get().keystroke(position, "");
        pending = new Press(code, keystroke, (modifiers & GLFW.GLFW_MOD_NUM_LOCK) != 0);
        mayWaitForText = true;
        if (keystroke.symbol() == 0 && position != Key.INTL_BACKSLASH) {
            flush();
        }
    }

    private void flush() {
        Press press = pending;
        String typed = text.toString();
        pending = null;
        mayWaitForText = false;
        text.setLength(0);
        if (press != null) {
            Keystroke keystroke = KeyCodes.isOnKeypad(press.code())
                    ? KeyboardLayout.onKeypad(press.keystroke().position(), typed, press.numLock())
                    : press.keystroke().withText(typed);
            held.put(press.code(), keystroke.release());
            input.keyDown(keystroke);
        } else if (!typed.isEmpty()) {
            input.typed(typed);
        }
    }
}
