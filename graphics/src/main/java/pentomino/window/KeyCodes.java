package pentomino.window;

import com.badlogic.gdx.Input.Keys;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import pentomino.console.Key;

/** Translates libGDX's key codes. */
final class KeyCodes {
    private static final Map<Integer, Key> KEYS = new HashMap<>();

    static {
        for (int i = 0; i < 26; i++) {
            put(Keys.A + i, Character.toString('A' + i));
        }
        for (int i = 0; i < 10; i++) {
            put(Keys.NUM_0 + i, Integer.toString(i));
            put(Keys.NUMPAD_0 + i, Integer.toString(i));
        }
        for (int i = 0; i < 12; i++) {
            put(Keys.F1 + i, "F" + (i + 1));
        }
        put(Key.LEFT, Keys.LEFT);
        put(Key.RIGHT, Keys.RIGHT);
        put(Key.UP, Keys.UP);
        put(Key.DOWN, Keys.DOWN);
        put(Key.SPACE, Keys.SPACE);
        put(Key.ENTER, Keys.ENTER, Keys.NUMPAD_ENTER);
        put(Key.ESCAPE, Keys.ESCAPE);
        put(Key.BACKSPACE, Keys.BACKSPACE);
        put(Key.TAB, Keys.TAB);
        put(Key.DELETE, Keys.FORWARD_DEL);
        put(Key.INSERT, Keys.INSERT);
        put(Key.HOME, Keys.HOME);
        put(Key.END, Keys.END);
        put(Key.PAGE_UP, Keys.PAGE_UP);
        put(Key.PAGE_DOWN, Keys.PAGE_DOWN);
        put(Key.SHIFT, Keys.SHIFT_LEFT);
        put(Key.CTRL, Keys.CONTROL_LEFT);
        put(Key.ALT, Keys.ALT_LEFT);
        put(Key.RIGHT_SHIFT, Keys.SHIFT_RIGHT);
        put(Key.RIGHT_CTRL, Keys.CONTROL_RIGHT);
        put(Key.RIGHT_ALT, Keys.ALT_RIGHT);
        put(Key.CAPS_LOCK, Keys.CAPS_LOCK);
        put(Key.MINUS, Keys.MINUS, Keys.NUMPAD_SUBTRACT);
        put(Key.EQUALS, Keys.EQUALS);
        put(Key.LEFT_BRACKET, Keys.LEFT_BRACKET);
        put(Key.RIGHT_BRACKET, Keys.RIGHT_BRACKET);
        put(Key.BACKSLASH, Keys.BACKSLASH);
        put(Key.SEMICOLON, Keys.SEMICOLON);
        put(Key.APOSTROPHE, Keys.APOSTROPHE);
        put(Key.GRAVE, Keys.GRAVE);
        put(Key.COMMA, Keys.COMMA);
        put(Key.PERIOD, Keys.PERIOD, Keys.NUMPAD_DOT);
        put(Key.SLASH, Keys.SLASH, Keys.NUMPAD_DIVIDE);
        put(Key.PLUS, Keys.NUMPAD_ADD);
        put(Key.STAR, Keys.NUMPAD_MULTIPLY);
    }

    private KeyCodes() {}

    static Optional<Key> keyOf(int keycode) {
        return Optional.ofNullable(KEYS.get(keycode));
    }

    private static void put(int keycode, String name) {
        put(Key.named(name).orElseThrow(), keycode);
    }

    private static void put(Key key, int... keycodes) {
        for (int keycode : keycodes) {
            KEYS.put(keycode, key);
        }
    }
}
