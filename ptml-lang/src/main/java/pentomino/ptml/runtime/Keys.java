package pentomino.ptml.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.ptml.parser.Bytes;
import pentomino.support.FrameClock;

/** The keyboard as PTML has it: held keys, a last key, and key-downs that repeat. */
public final class Keys {
    private static final int FRAMES_BEFORE_REPEAT = 30;
    private static final int FRAMES_BETWEEN_REPEATS = 2;

    /** A key-down, with the character that it types, or 0. */
    record Stroke(int code, char character) {}

    private final FrameClock clock;
    private final Keyboard keyboard;
    private final List<Stroke> strokes = new ArrayList<>();

    private int last;
    private boolean asked;
    private @Nullable Key repeating;
    private long repeatFrame;

    Keys(FrameClock clock) {
        this.clock = clock;
        this.keyboard = clock.keyboard();
    }

    /** Null is a name that no key has. */
    public boolean isHeld(@Nullable Key key) {
        asked = true;
        if (key == Key.CAPS_LOCK) {
            return keyboard.isCapsLockOn();
        }
        return key != null
                && (keyboard.isHeld(key)
                        || (key == Key.SHIFT && keyboard.isHeld(Key.RIGHT_SHIFT))
                        || (key == Key.CTRL && keyboard.isHeld(Key.RIGHT_CTRL))
                        || (key == Key.ALT && keyboard.isHeld(Key.RIGHT_ALT)));
    }

    /** Returns the last key's code, or 0, and clears it. */
    public int takeLast() {
        asked = true;
        int code = last;
        last = 0;
        return code;
    }

    int last() {
        return last;
    }

    void setLast(int code) {
        last = code;
    }

    void forgetLast() {
        last = 0;
    }

    void forgetRepeat() {
        repeating = null;
    }

    boolean isRepeating() {
        return repeating != null;
    }

    /** Whether the program has looked at the keys in this frame. */
    boolean wereAsked() {
        return asked;
    }

    /** This frame's key-downs, in order. */
    List<Stroke> strokes() {
        return strokes;
    }

    void beginFrame(long frame) {
        asked = false;
        strokes.clear();
        if (clock.hasKeyEvents()) {
            apply(keyboard.events(), frame);
        }
        if (repeating != null && frame >= repeatFrame) {
            // The key may have gone up while another program had the console.
            if (keyboard.isHeld(repeating)) {
                strike(repeating, keyboard.isHeld(Key.SHIFT) || keyboard.isHeld(Key.RIGHT_SHIFT));
            }
            repeatFrame = frame + FRAMES_BETWEEN_REPEATS;
        }
    }

    private void apply(List<KeyEvent> events, long frame) {
        int shiftsHeld = (keyboard.isHeld(Key.SHIFT) ? 1 : 0) + (keyboard.isHeld(Key.RIGHT_SHIFT) ? 1 : 0);
        for (KeyEvent event : events) {
            shiftsHeld -= shiftChange(event); // back to how it was before this frame
        }
        for (KeyEvent event : events) {
            shiftsHeld += shiftChange(event);
            if (event instanceof KeyEvent.Down(Key key)) {
                strike(key, shiftsHeld > 0);
                repeating = key;
                repeatFrame = frame + FRAMES_BEFORE_REPEAT;
            } else if (event instanceof KeyEvent.Up(Key key) && key == repeating) {
                repeating = null;
            } else if (event instanceof KeyEvent.Typed(String text)) {
                text.chars().forEach(c -> strike(new Stroke(Bytes.lower((char) c), (char) c)));
            }
        }
    }

    private static int shiftChange(KeyEvent event) {
        if (event instanceof KeyEvent.Down(Key key) && isShift(key)) {
            return 1;
        }
        return event instanceof KeyEvent.Up(Key key) && isShift(key) ? -1 : 0;
    }

    private static boolean isShift(Key key) {
        return key == Key.SHIFT || key == Key.RIGHT_SHIFT;
    }

    private void strike(Key key, boolean shifted) {
        strike(new Stroke(KeyCodes.codeOf(key), KeyCodes.characterOf(key, shifted)));
    }

    private void strike(Stroke stroke) {
        strokes.add(stroke);
        last = stroke.code();
    }
}
