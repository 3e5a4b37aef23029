package pentomino.window;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import pentomino.console.Key;
import pentomino.console.KeyEvent;

/**
 * The window's own commands. PTML can read nearly every single key, so each is a chord with Ctrl+Shift; two also have a
 * key that no language knows.
 */
enum Hotkey {
    HELP(Key.H, "this help"),
    PAUSE(Key.P, "pause (or Pause)"),
    STEP(Key.N, "step one frame"),
    REWIND(Key.B, "rewind"),
    SLOWER(Key.COMMA, "slower"),
    FASTER(Key.PERIOD, "faster"),
    RESTART(Key.R, "restart"),
    FULL_SCREEN(Key.F, "full screen"),
    SCREENSHOT(Key.S, "screenshot (or Print)"),
    RECORD(Key.G, "start or stop a GIF"),
    PERFORMANCE(Key.I, "frame rate and memory"),
    BACK(Key.Q, "leave the program");

    static final String HINT = "Ctrl+Shift+H: help";

    private final Key key;
    private final String meaning;

    Hotkey(Key key, String meaning) {
        this.key = key;
        this.meaning = meaning;
    }

    /** The command of a chord's last key. Its text counts too, for layouts on which the full stop needs Shift. */
    static Optional<Hotkey> of(KeyEvent.Keystroke last) {
        return find(hotkey -> hotkey.key == last.key())
                .or(() -> find(hotkey -> hotkey.keyName().equals(last.text())));
    }

    String helpLine() {
        return keyName() + "  " + meaning;
    }

    private String keyName() {
        return String.valueOf(Character.toUpperCase(key.character()));
    }

    private static Optional<Hotkey> find(Predicate<Hotkey> test) {
        return Arrays.stream(values()).filter(test).findFirst();
    }
}
