package pentomino.ptml.runtime.input;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.ptml.parser.Bytes;

/** PTML's names and codes for the keys. The codes are SDL's. */
public final class KeyCodes {
    public static final int BACKSPACE = 8;
    public static final int ENTER = 13;
    public static final int ESCAPE = 27;

    private static final int SCAN = 1 << 30;

    private static final Map<Key, Integer> CODES = new EnumMap<>(Key.class);
    private static final Map<Integer, String> NAMES = new HashMap<>();
    private static final Map<String, Key> KEYS = new HashMap<>();

    static {
        for (Key key : Key.values()) {
            char character = key.character();
            if (Bytes.isLetter(character) || Bytes.isDigit(character)) {
                define(key, key.scriptName(), character);
            }
        }
        for (int i = 1; i <= 12; i++) {
            define(Key.valueOf("F" + i), "F" + i, SCAN + 57 + i);
        }
        define(Key.BACKSPACE, "BS", BACKSPACE);
        define(Key.TAB, "TAB", '\t');
        define(Key.ENTER, "ENTER", ENTER);
        define(Key.ESCAPE, "ESC", ESCAPE);
        define(Key.SPACE, "SPACE", ' ');
        define(Key.DELETE, "DEL", 127);
        define(Key.CAPS_LOCK, "CAPS", SCAN + 57);
        define(Key.INSERT, "INS", SCAN + 73);
        define(Key.HOME, "HOME", SCAN + 74);
        define(Key.PAGE_UP, "PGUP", SCAN + 75);
        define(Key.END, "END", SCAN + 77);
        define(Key.PAGE_DOWN, "PGDN", SCAN + 78);
        define(Key.RIGHT, "RIGHT", SCAN + 79);
        define(Key.LEFT, "LEFT", SCAN + 80);
        define(Key.DOWN, "DOWN", SCAN + 81);
        define(Key.UP, "UP", SCAN + 82);
        define(Key.CTRL, "CTRL", SCAN + 224);
        define(Key.SHIFT, "SHIFT", SCAN + 225);
        define(Key.ALT, "ALT", SCAN + 226);
        define(Key.RIGHT_CTRL, "CTRL", SCAN + 228);
        define(Key.RIGHT_SHIFT, "SHIFT", SCAN + 229);
        define(Key.RIGHT_ALT, "ALT", SCAN + 230);
    }

    private KeyCodes() {}

    /** The key of that name in any letter case, the left one if there are two. */
    public static @Nullable Key named(String name) {
        return KEYS.get(Bytes.upper(name));
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(KEYS.keySet());
    }

    public static String nameOf(int code) {
        String name = code == 0 ? "NONE" : NAMES.get(code);
        return name != null ? name : Integer.toString(code);
    }

    static int codeOf(KeyEvent.Keystroke keystroke) {
        return keystroke.symbol() != 0 || keystroke.key() == null
                ? keystroke.symbol()
                : CODES.getOrDefault(keystroke.key(), 0);
    }

    private static void define(Key key, String name, int code) {
        CODES.put(key, code);
        NAMES.put(code, name);
        KEYS.putIfAbsent(name, key);
    }
}
