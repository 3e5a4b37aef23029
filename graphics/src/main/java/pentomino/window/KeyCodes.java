package pentomino.window;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.glfw.GLFW;
import pentomino.console.Key;
import pentomino.console.KeyboardLayout;

/** Translates GLFW's key codes, which are positions. */
final class KeyCodes {
    private static final Map<Integer, Key> POSITIONS = new HashMap<>();

    static {
        for (Key key : Key.values()) {
            // The code of a key that types is its character, in capitals.
            if (key.character() != 0 && key != Key.PLUS && key != Key.STAR) {
                put(key, Character.toUpperCase(key.character()));
            }
        }
        for (int i = 0; i < 10; i++) {
            put(Key.valueOf("DIGIT_" + i), GLFW.GLFW_KEY_KP_0 + i);
        }
        for (int i = 0; i < 12; i++) {
            put(Key.valueOf("F" + (i + 1)), GLFW.GLFW_KEY_F1 + i);
        }
        put(Key.LEFT, GLFW.GLFW_KEY_LEFT);
        put(Key.RIGHT, GLFW.GLFW_KEY_RIGHT);
        put(Key.UP, GLFW.GLFW_KEY_UP);
        put(Key.DOWN, GLFW.GLFW_KEY_DOWN);
        put(Key.ENTER, GLFW.GLFW_KEY_ENTER, GLFW.GLFW_KEY_KP_ENTER);
        put(Key.ESCAPE, GLFW.GLFW_KEY_ESCAPE);
        put(Key.BACKSPACE, GLFW.GLFW_KEY_BACKSPACE);
        put(Key.TAB, GLFW.GLFW_KEY_TAB);
        put(Key.DELETE, GLFW.GLFW_KEY_DELETE);
        put(Key.INSERT, GLFW.GLFW_KEY_INSERT);
        put(Key.HOME, GLFW.GLFW_KEY_HOME);
        put(Key.END, GLFW.GLFW_KEY_END);
        put(Key.PAGE_UP, GLFW.GLFW_KEY_PAGE_UP);
        put(Key.PAGE_DOWN, GLFW.GLFW_KEY_PAGE_DOWN);
        put(Key.SHIFT, GLFW.GLFW_KEY_LEFT_SHIFT);
        put(Key.CTRL, GLFW.GLFW_KEY_LEFT_CONTROL);
        put(Key.ALT, GLFW.GLFW_KEY_LEFT_ALT);
        put(Key.RIGHT_SHIFT, GLFW.GLFW_KEY_RIGHT_SHIFT);
        put(Key.RIGHT_CTRL, GLFW.GLFW_KEY_RIGHT_CONTROL);
        put(Key.RIGHT_ALT, GLFW.GLFW_KEY_RIGHT_ALT);
        put(Key.CAPS_LOCK, GLFW.GLFW_KEY_CAPS_LOCK);
        put(Key.INTL_BACKSLASH, GLFW.GLFW_KEY_WORLD_1, GLFW.GLFW_KEY_WORLD_2);
        put(Key.MINUS, GLFW.GLFW_KEY_KP_SUBTRACT);
        put(Key.EQUALS, GLFW.GLFW_KEY_KP_EQUAL);
        put(Key.PERIOD, GLFW.GLFW_KEY_KP_DECIMAL);
        put(Key.SLASH, GLFW.GLFW_KEY_KP_DIVIDE);
        put(Key.PLUS, GLFW.GLFW_KEY_KP_ADD);
        put(Key.STAR, GLFW.GLFW_KEY_KP_MULTIPLY);
    }

    private KeyCodes() {}

    static Optional<Key> positionOf(int code) {
        return Optional.ofNullable(POSITIONS.get(code));
    }

    static boolean isOnKeypad(int code) {
        return code >= GLFW.GLFW_KEY_KP_0 && code <= GLFW.GLFW_KEY_KP_EQUAL;
    }

    /** The layout in force now. The user may switch it at any time, and GLFW does not say when. */
    static KeyboardLayout currentLayout() {
        Map<Key, Integer> symbols = new HashMap<>();
        POSITIONS.forEach((code, position) -> {
            String name = isOnKeypad(code) ? null : GLFW.glfwGetKeyName(code, 0);
            if (name != null && !name.isEmpty()) {
                symbols.put(position, name.codePointAt(0));
            }
        });
        return new KeyboardLayout(symbols);
    }

    private static void put(Key position, int... codes) {
        for (int code : codes) {
            POSITIONS.put(code, position);
        }
    }
}
