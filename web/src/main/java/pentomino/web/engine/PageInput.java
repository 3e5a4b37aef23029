package pentomino.web.engine;

import java.util.HashMap;
import java.util.Map;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.KeyboardLayout;
import pentomino.console.Pacer;
import pentomino.console.PadButton;
import pentomino.console.PointerEvent;

/** Turns the page's keys, buttons and pointer into the console's events. */
final class PageInput {
    private final Pacer pacer;
    private final Map<Key, Integer> symbols = new HashMap<>();
    private final Map<String, KeyEvent.Release> held = new HashMap<>();
    private KeyboardLayout layout = new KeyboardLayout(symbols);

    PageInput(Pacer pacer) {
        this.pacer = pacer;
    }

    /** Returns whether it was the pointer's. */
    boolean deliver(Input input, Keyboard keyboard, Device device) {
        switch (input.getKind()) {
            case "symbol" -> {
                symbols.put(position(input), input.getText().codePointAt(0));
                layout = new KeyboardLayout(symbols);
            }
            case "key" -> hold(input, layout.keystroke(position(input), input.getText()), keyboard);
            case "keypad" ->
                hold(input, KeyboardLayout.onKeypad(position(input), input.getText(), input.isOn()), keyboard);
            case "button" -> {
                Key key = device.gamepad().get(PadButton.valueOf(input.getName()));
                if (key != null) {
                    hold(input, KeyboardLayout.onUsKeyboard(key, false), keyboard);
                }
            }
            case "release" -> release(input, keyboard);
            case "text" -> keyboard.sendLive(new KeyEvent.Typed(input.getText()));
            case "capsLock" -> keyboard.sendLive(new KeyEvent.CapsLock(input.isOn()));
            case "pause" -> pacer.setPaused(input.isOn());
            case "pointer" -> {
                PointerEvent.Kind kind = PointerEvent.Kind.valueOf(input.getName());
                device.point(new PointerEvent(kind, input.getX(), input.getY(), input.getAmount()), keyboard);
                return true;
            }
            default -> throw new IllegalArgumentException("unknown input " + input.getKind());
        }
        return false;
    }

    private static Key position(Input input) {
        return Key.named(input.getName()).orElseThrow();
    }

    private void hold(Input input, KeyEvent.Keystroke keystroke, Keyboard keyboard) {
        if (held.putIfAbsent(input.getId(), keystroke.release()) == null) {
            keyboard.sendLive(keystroke);
        }
    }

    /** A key stays down while anything holds it, such as both a finger and a gamepad. */
    private void release(Input input, Keyboard keyboard) {
        KeyEvent.Release release = held.remove(input.getId());
        if (release != null && !held.containsValue(release)) {
            keyboard.sendLive(release);
        }
    }
}
