package pentomino.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerMapping;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.console.TestDevice;

/** Drives the gamepad mapping with a fake controller, through to the console's keyboard. */
class GamepadsTest {
    private static final ControllerMapping MAPPING =
            new ControllerMapping(0, 1, 2, 3, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25) {};

    private final Controller pad = (Controller) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Controller.class},
            (proxy, method, arguments) -> switch (method.getName()) {
                case "getMapping" -> MAPPING;
                case "hashCode" -> 1;
                case "equals" -> arguments[0] instanceof Controller;
                default -> throw new UnsupportedOperationException(method.getName());
            });
    private final Device device = new TestDevice(60);
    private final Window window = new Window(WindowSettings.DEFAULT, device, () -> {});
    private final Gamepads gamepads = new Gamepads(window);
    private final Console console = new Console();

    @Test
    void buttonsHoldTheKeysThatTheDeviceGivesThem() {
        gamepads.buttonDown(pad, MAPPING.buttonA);
        gamepads.buttonDown(pad, MAPPING.buttonDpadLeft);
        gamepads.buttonDown(pad, MAPPING.buttonStart);
        gamepads.buttonDown(pad, MAPPING.buttonL1);
        assertThat(heldInNextFrame()).containsExactlyInAnyOrder(Key.SPACE, Key.LEFT, Key.ENTER);
        gamepads.buttonUp(pad, MAPPING.buttonA);
        assertThat(heldInNextFrame()).containsExactlyInAnyOrder(Key.LEFT, Key.ENTER);
    }

    @Test
    void theStickIsTheDirectionPadBeyondItsDeadZone() {
        gamepads.axisMoved(pad, MAPPING.axisLeftX, 0.3f);
        assertThat(heldInNextFrame()).isEmpty();
        gamepads.axisMoved(pad, MAPPING.axisLeftX, 0.9f);
        gamepads.axisMoved(pad, MAPPING.axisLeftY, -0.9f);
        assertThat(heldInNextFrame()).containsExactlyInAnyOrder(Key.RIGHT, Key.UP);
        gamepads.buttonDown(pad, MAPPING.buttonDpadUp);
        gamepads.axisMoved(pad, MAPPING.axisLeftX, -1);
        gamepads.axisMoved(pad, MAPPING.axisLeftY, 0);
        assertThat(heldInNextFrame()).containsExactlyInAnyOrder(Key.LEFT, Key.UP);
    }

    @Test
    void unpluggingReleasesEverything() {
        gamepads.buttonDown(pad, MAPPING.buttonB);
        assertThat(heldInNextFrame()).containsExactly(Key.CTRL);
        gamepads.disconnected(pad);
        assertThat(heldInNextFrame()).isEmpty();
    }

    private List<Key> heldInNextFrame() {
        window.deliverInput(console.keyboard(), device);
        console.beginFrame();
        console.countFrames(1);
        return Arrays.stream(Key.values()).filter(console.keyboard()::isHeld).toList();
    }
}
