package pentomino.window;

import com.badlogic.gdx.Input.Keys;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The window's own commands. PTML can read nearly every single key, so each is a chord with Ctrl+Shift; two also have a
 * key that no language knows.
 */
enum Hotkey {
    HELP(Keys.H, "H", "this help"),
    PAUSE(Keys.P, "P", "pause (or Pause)"),
    STEP(Keys.N, "N", "step one frame"),
    SLOWER(Keys.COMMA, ",", "slower"),
    FASTER(Keys.PERIOD, ".", "faster"),
    RESTART(Keys.R, "R", "restart"),
    FULL_SCREEN(Keys.F, "F", "full screen"),
    SCREENSHOT(Keys.S, "S", "screenshot (or Print)"),
    RECORD(Keys.G, "G", "start or stop a GIF"),
    PERFORMANCE(Keys.I, "I", "frame rate and memory"),
    BACK(Keys.Q, "Q", "leave the program");

    static final String HINT = "Ctrl+Shift+H: help";

    private final int keycode;
    private final String keyName;
    private final String meaning;

    Hotkey(int keycode, String keyName, String meaning) {
        this.keycode = keycode;
        this.keyName = keyName;
        this.meaning = meaning;
    }

    static Optional<Hotkey> of(int keycode, boolean chord) {
        return switch (keycode) {
            case Keys.PAUSE -> Optional.of(PAUSE);
            case Keys.PRINT_SCREEN -> Optional.of(SCREENSHOT);
            default ->
                Arrays.stream(values())
                        .filter(hotkey -> chord && hotkey.keycode == keycode)
                        .findFirst();
        };
    }

    static String help() {
        return Arrays.stream(values())
                .map(hotkey -> hotkey.keyName + "  " + hotkey.meaning)
                .collect(Collectors.joining("\n", "Hold Ctrl+Shift and press\n\n", "\n\nEsc closes this"));
    }
}
