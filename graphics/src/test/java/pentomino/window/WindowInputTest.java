package pentomino.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Placement;
import pentomino.console.TestDevice;

/** What a program sees of the keys that make the window's chords. */
class WindowInputTest {
    private final Device device = new TestDevice(60);
    private final Window window = new Window(WindowSettings.DEFAULT, device, () -> {});
    private final WindowInput input = new WindowInput(window, () -> Placement.of(1, 1, 1, 1), () -> {});
    private final Console console = new Console();

    @Test
    void aPausedProgramSeesNothingOfAChord() {
        tap(Keys.PAUSE);
        tap(Keys.CONTROL_LEFT, Keys.SHIFT_RIGHT, Keys.N);
        tap(Keys.SHIFT_LEFT, Keys.CONTROL_RIGHT, Keys.P);
        assertThat(window.pacer().isPaused()).isFalse();
        assertThat(seen()).isEmpty();
    }

    @Test
    void aPausedProgramSeesThemWhenTheyMakeNoChord() {
        tap(Keys.PAUSE);
        tap(Keys.SHIFT_LEFT, Keys.A);
        tap(Keys.CONTROL_LEFT);
        assertThat(seen())
                .filteredOn(KeyEvent.Down.class::isInstance)
                .containsExactly(new KeyEvent.Down(Key.SHIFT), new KeyEvent.Down(Key.A), new KeyEvent.Down(Key.CTRL));
        assertThat(console.keyboard().isAnyHeld()).isFalse();
    }

    @Test
    void aRunningProgramGetsThemAtOnceAndLosesThemToTheChord() {
        input.keyDown(Keys.CONTROL_LEFT);
        input.keyDown(Keys.SHIFT_LEFT);
        assertThat(seen()).containsExactly(new KeyEvent.Down(Key.CTRL), new KeyEvent.Down(Key.SHIFT));
        tap(Keys.PERIOD);
        tap(Keys.PERIOD);
        assertThat(window.pacer().speed()).isEqualTo(4);
        assertThat(seen()).containsExactlyInAnyOrder(new KeyEvent.Up(Key.CTRL), new KeyEvent.Up(Key.SHIFT));
    }

    @Test
    void chordsWorkOverAMessageBox() {
        window.showMessage("hello");
        tap(Keys.CONTROL_LEFT, Keys.SHIFT_LEFT, Keys.P);
        assertThat(window.pacer().isPaused()).isTrue();
        assertThat(seen()).isEmpty();
    }

    private void tap(int... keycodes) {
        for (int keycode : keycodes) {
            input.keyDown(keycode);
        }
        for (int i = keycodes.length - 1; i >= 0; i--) {
            input.keyUp(keycodes[i]);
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
