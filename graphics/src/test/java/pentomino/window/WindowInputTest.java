package pentomino.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.KeyboardLayout;
import pentomino.console.Placement;
import pentomino.console.TestDevice;

/** What a program sees of the keys and characters that GLFW reports. */
class WindowInputTest {
    private final Device device = new TestDevice(60);
    private final Window window = new Window(WindowSettings.DEFAULT, device, () -> {});
    private final WindowInput input = new WindowInput(window, () -> Placement.of(1, 1, 1, 1), () -> {});
    private final GlfwKeyboard keyboard = new GlfwKeyboard(input, () -> new KeyboardLayout(Map.of()));
    private final Console console = new Console();

    @Test
    void aPausedProgramSeesNothingOfAChord() {
        tap(GLFW.GLFW_KEY_PAUSE);
        tap(GLFW.GLFW_KEY_LEFT_CONTROL, GLFW.GLFW_KEY_RIGHT_SHIFT, GLFW.GLFW_KEY_N);
        tap(GLFW.GLFW_KEY_LEFT_SHIFT, GLFW.GLFW_KEY_RIGHT_CONTROL, GLFW.GLFW_KEY_P);
        assertThat(window.pacer().isPaused()).isFalse();
        assertThat(seen()).isEmpty();
    }

    @Test
    void aPausedProgramSeesThemWhenTheyMakeNoChord() {
        tap(GLFW.GLFW_KEY_PAUSE);
        tap(GLFW.GLFW_KEY_LEFT_SHIFT, GLFW.GLFW_KEY_A);
        tap(GLFW.GLFW_KEY_LEFT_CONTROL);
        assertThat(seen())
                .filteredOn(KeyEvent.Down.class::isInstance)
                .containsExactly(new KeyEvent.Down(Key.SHIFT), new KeyEvent.Down(Key.A), new KeyEvent.Down(Key.CTRL));
        assertThat(console.keyboard().isAnyHeld()).isFalse();
    }

    @Test
    void aRunningProgramGetsThemAtOnceAndLosesThemToTheChord() {
        down(GLFW.GLFW_KEY_LEFT_CONTROL);
        down(GLFW.GLFW_KEY_LEFT_SHIFT);
        assertThat(seen()).containsExactly(new KeyEvent.Down(Key.CTRL), new KeyEvent.Down(Key.SHIFT));
        tap(GLFW.GLFW_KEY_PERIOD);
        tap(GLFW.GLFW_KEY_PERIOD);
        assertThat(window.pacer().speed()).isEqualTo(4);
        assertThat(seen()).containsExactlyInAnyOrder(new KeyEvent.Up(Key.CTRL), new KeyEvent.Up(Key.SHIFT));
    }

    @Test
    void chordsWorkOverAMessageBox() {
        window.showMessage("hello");
        tap(GLFW.GLFW_KEY_LEFT_CONTROL, GLFW.GLFW_KEY_LEFT_SHIFT, GLFW.GLFW_KEY_P);
        assertThat(window.pacer().isPaused()).isTrue();
        assertThat(seen()).isEmpty();
    }

    @Test
    void minimisingLetsGoOfEveryKeyAndOfAHalfMadeChord() {
        down(GLFW.GLFW_KEY_LEFT_CONTROL);
        down(GLFW.GLFW_KEY_LEFT_SHIFT);
        down(GLFW.GLFW_KEY_A);
        keyboard.releaseAll();
        assertThat(seen()).contains(new KeyEvent.Down(Key.A));
        assertThat(console.keyboard().isAnyHeld()).isFalse();
        tap(GLFW.GLFW_KEY_P);
        assertThat(window.pacer().isPaused()).isFalse();
    }

    @Test
    void textThatComesATurnLateBelongsToItsKeyAndTheSystemsRepeatsAreDropped() {
        down(GLFW.GLFW_KEY_E);
        keyboard.endBatch();
        keyboard.character('ê');
        keyboard.endBatch();
        keyboard.key(GLFW.GLFW_KEY_E, GLFW.GLFW_REPEAT, 0);
        keyboard.character('e');
        keyboard.endBatch();
        window.deliverInput(console.keyboard(), device);
        console.beginFrame();
        assertThat(console.keyboard().typing()).containsExactly(new KeyEvent.Keystroke(Key.E, Key.E, 'e', "ê"));
    }

    @Test
    void aKeyThatTheConsoleLacksStillTypes() {
        down(GLFW.GLFW_KEY_UNKNOWN);
        keyboard.character('_');
        keyboard.endBatch();
        assertThat(seen()).containsExactly(new KeyEvent.Typed("_"));
    }

    @Test
    void capsLockOutlastsARestart() {
        keyboard.key(GLFW.GLFW_KEY_LEFT, GLFW.GLFW_PRESS, GLFW.GLFW_MOD_CAPS_LOCK);
        window.reset();
        assertThat(seen()).isEmpty();
        assertThat(console.keyboard().isCapsLockOn()).isTrue();
    }

    private void down(int keycode) {
        keyboard.key(keycode, GLFW.GLFW_PRESS, 0);
    }

    private void up(int keycode) {
        keyboard.key(keycode, GLFW.GLFW_RELEASE, 0);
    }

    private void tap(int... keycodes) {
        for (int keycode : keycodes) {
            down(keycode);
        }
        for (int i = keycodes.length - 1; i >= 0; i--) {
            up(keycodes[i]);
        }
    }

    private List<KeyEvent> seen() {
        window.deliverInput(console.keyboard(), device);
        List<KeyEvent> events = new ArrayList<>();
        do {
            console.beginFrame();
            console.countFrames(1);
        } while (events.addAll(console.keyboard().events()));
        return events;
    }
}
