package pentomino.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerMapping;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.embed.PentoConsole;

/** Drives each language's gamepad mapping with a fake controller, through to the console's keyboard. */
class GamepadsTest {
    private static final ControllerMapping MAPPING =
            new ControllerMapping(0, 1, 2, 3, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25) {};

    private final BitSet buttons = new BitSet();
    private final Controller pad = (Controller) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Controller.class},
            (proxy, method, arguments) -> switch (method.getName()) {
                case "getMapping" -> MAPPING;
                case "getButton" -> buttons.get((int) arguments[0]);
                case "hashCode" -> 1;
                case "equals" -> arguments[0] instanceof Controller;
                default -> throw new UnsupportedOperationException(method.getName());
            });
    private final Context context = Context.create();
    private final Console console = new Console();
    private Device device;
    private Window window;
    private Gamepads gamepads;
    private int timesLeft;

    @AfterEach
    void close() {
        context.close();
    }

    /** The buttons are south, east, west, north, Start, Back and left. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cgl         | '~a\n~a {\n}' | [A] [B] [X] [Y] [SPACE] [ENTER] [LEFT]
            tuga        | STOP          | [SPACE] [CTRL] [TAB] [ALT] [ENTER] [ESCAPE] [LEFT]
            ptml        | EXIT          | [SPACE] [Z] [X] [CTRL] [ENTER] [ESCAPE] [LEFT]
            tetromino   | iv 0          | [PLUS] [MINUS] [F] [F] [F] [F] [LEFT]
            tetriscript | Y Y Y         | [ENTER] [] [] [] [ENTER] [] []
            """)
    void buttonsHoldTheKeysThatTheLanguageGivesThem(String language, String program, String keys) {
        plugInto(language, program);
        assertThat(IntStream.of(
                                MAPPING.buttonA,
                                MAPPING.buttonB,
                                MAPPING.buttonX,
                                MAPPING.buttonY,
                                MAPPING.buttonStart,
                                MAPPING.buttonBack,
                                MAPPING.buttonDpadLeft)
                        .mapToObj(this::keysHeldBy)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(keys);
    }

    @Test
    void severalButtonsAreHeldAtOnceAndOneShoulderHoldsNothing() {
        plugInto("ptml", "EXIT");
        IntStream.of(MAPPING.buttonA, MAPPING.buttonDpadLeft, MAPPING.buttonStart, MAPPING.buttonL1)
                .forEach(this::push);
        assertThat(heldInNextFrame()).containsExactlyInAnyOrder(Key.SPACE, Key.LEFT, Key.ENTER);
        gamepads.buttonUp(pad, MAPPING.buttonA);
        assertThat(heldInNextFrame()).containsExactlyInAnyOrder(Key.LEFT, Key.ENTER);
    }

    @Test
    void theStickIsTheDirectionPadBeyondItsDeadZone() {
        plugInto("ptml", "EXIT");
        gamepads.axisMoved(pad, MAPPING.axisLeftX, 0.3f);
        assertThat(heldInNextFrame()).isEmpty();
        gamepads.axisMoved(pad, MAPPING.axisLeftX, 0.9f);
        gamepads.axisMoved(pad, MAPPING.axisLeftY, -0.9f);
        assertThat(heldInNextFrame()).containsExactlyInAnyOrder(Key.RIGHT, Key.UP);
        push(MAPPING.buttonDpadUp);
        gamepads.axisMoved(pad, MAPPING.axisLeftX, -1);
        gamepads.axisMoved(pad, MAPPING.axisLeftY, 0);
        assertThat(heldInNextFrame()).containsExactlyInAnyOrder(Key.LEFT, Key.UP);
    }

    @Test
    void unpluggingReleasesEverything() {
        plugInto("ptml", "EXIT");
        push(MAPPING.buttonB);
        assertThat(heldInNextFrame()).containsExactly(Key.Z);
        gamepads.disconnected(pad);
        assertThat(heldInNextFrame()).isEmpty();
    }

    @Test
    void bothShoulderButtonsLeaveTheProgram() {
        plugInto("ptml", "EXIT");
        push(MAPPING.buttonR1);
        push(MAPPING.buttonA);
        assertThat(timesLeft).isZero();
        push(MAPPING.buttonL1);
        assertThat(timesLeft).isOne();
    }

    private void plugInto(String language, String program) {
        PentoConsole embedded = PentoConsole.of(context);
        embedded.allowFrames(1);
        context.eval(language, program);
        device = embedded.internals().device().orElseThrow();
        window = new Window(WindowSettings.DEFAULT, device, () -> timesLeft++);
        gamepads = new Gamepads(window);
    }

    private void push(int button) {
        buttons.set(button);
        gamepads.buttonDown(pad, button);
    }

    private String keysHeldBy(int button) {
        push(button);
        List<Key> held = heldInNextFrame();
        buttons.clear(button);
        gamepads.buttonUp(pad, button);
        assertThat(heldInNextFrame()).isEmpty();
        return held.toString();
    }

    private List<Key> heldInNextFrame() {
        window.deliverInput(console.keyboard(), device);
        console.beginFrame();
        console.countFrames(1);
        return Arrays.stream(Key.values()).filter(console.keyboard()::isHeld).toList();
    }
}
