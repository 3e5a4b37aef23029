package pentomino.window;

import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerAdapter;
import com.badlogic.gdx.controllers.ControllerMapping;
import com.badlogic.gdx.controllers.Controllers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.PadButton;

/**
 * Turns gamepad buttons and the left stick into the keys that the running language gives them. The two shoulder buttons,
 * which no language has, together leave the program.
 */
final class Gamepads extends ControllerAdapter {
    private static final float STICK_THRESHOLD = 0.5f;

    /** One thing that can hold a key down. */
    private record Control(Controller controller, PadButton button, boolean stick) {}

    private final Window window;
    private final Map<Control, Key> held = new HashMap<>();

    Gamepads(Window window) {
        this.window = window;
    }

    static void listen(Window window) {
        try {
            Controllers.addListener(new Gamepads(window));
        } catch (RuntimeException | LinkageError e) {
            // The keyboard works all the same.
            window.overlays().note("gamepads are not available");
        }
    }

    @Override
    public boolean buttonDown(Controller controller, int code) {
        ControllerMapping mapping = controller.getMapping();
        buttonOf(mapping, code).ifPresent(button -> set(new Control(controller, button, false), true));
        if ((code == mapping.buttonL1 && controller.getButton(mapping.buttonR1))
                || (code == mapping.buttonR1 && controller.getButton(mapping.buttonL1))) {
            window.listener().backRequested();
        }
        return true;
    }

    @Override
    public boolean buttonUp(Controller controller, int code) {
        buttonOf(controller.getMapping(), code).ifPresent(button -> set(new Control(controller, button, false), false));
        return true;
    }

    @Override
    public boolean axisMoved(Controller controller, int axis, float value) {
        ControllerMapping mapping = controller.getMapping();
        if (axis == mapping.axisLeftX || axis == mapping.axisLeftY) {
            boolean across = axis == mapping.axisLeftX;
            set(new Control(controller, across ? PadButton.LEFT : PadButton.UP, true), value < -STICK_THRESHOLD);
            set(new Control(controller, across ? PadButton.RIGHT : PadButton.DOWN, true), value > STICK_THRESHOLD);
        }
        return true;
    }

    @Override
    public void disconnected(Controller controller) {
        List.copyOf(held.keySet()).stream()
                .filter(control -> control.controller().equals(controller))
                .forEach(control -> set(control, false));
    }

    private void set(Control control, boolean down) {
        if (!down) {
            Key key = held.remove(control);
            if (key != null && !held.containsValue(key)) {
                window.send(new KeyEvent.Up(key));
            }
        } else if (!held.containsKey(control)) {
            window.keyFor(control.button()).ifPresent(key -> {
                held.put(control, key);
                window.send(new KeyEvent.Down(key));
            });
        }
    }

    private static Optional<PadButton> buttonOf(ControllerMapping mapping, int code) {
        return Arrays.stream(PadButton.values())
                .filter(button -> codeOf(mapping, button) == code)
                .findFirst();
    }

    private static int codeOf(ControllerMapping mapping, PadButton button) {
        return switch (button) {
            case LEFT -> mapping.buttonDpadLeft;
            case RIGHT -> mapping.buttonDpadRight;
            case UP -> mapping.buttonDpadUp;
            case DOWN -> mapping.buttonDpadDown;
            case SOUTH -> mapping.buttonA;
            case EAST -> mapping.buttonB;
            case WEST -> mapping.buttonX;
            case NORTH -> mapping.buttonY;
            case START -> mapping.buttonStart;
            case BACK -> mapping.buttonBack;
        };
    }
}
