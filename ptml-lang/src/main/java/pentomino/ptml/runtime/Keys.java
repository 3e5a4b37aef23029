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

    /** A key-down, with the text that it types. */
    record Stroke(int code, String text) {}

    private final FrameClock clock;
    private final Keyboard keyboard;
    private final List<Stroke> strokes = new ArrayList<>();

    private int last;
    private boolean asked;
    private KeyEvent.@Nullable Keystroke repeating;
    private long repeatFrame;

    Keys(FrameClock clock) {
        this.clock = clock;
        this.keyboard = clock.keyboard();
    }

    /** Goes by position, so that W, A, S and D lie together on every layout. Null is a name that no key has. */
    public boolean isHeld(@Nullable Key key) {
        asked = true;
        if (key == Key.CAPS_LOCK) {
            return keyboard.isCapsLockOn();
        }
        return key != null
                && (keyboard.isHeldAt(key)
                        || (key == Key.SHIFT && keyboard.isHeldAt(Key.RIGHT_SHIFT))
                        || (key == Key.CTRL && keyboard.isHeldAt(Key.RIGHT_CTRL))
                        || (key == Key.ALT && keyboard.isHeldAt(Key.RIGHT_ALT)));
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
            keyboard.typing().forEach(event -> apply(event, frame));
        }
        if (repeating != null && frame >= repeatFrame) {
            // The key may have gone up while another program had the console.
            keyboard.repeatOf(repeating).ifPresent(this::strike);
            repeatFrame = frame + FRAMES_BETWEEN_REPEATS;
        }
    }

    private void apply(KeyEvent event, long frame) {
        if (event instanceof KeyEvent.Keystroke keystroke) {
            strike(keystroke);
            repeating = keystroke;
            repeatFrame = frame + FRAMES_BEFORE_REPEAT;
        } else if (repeating != null && event.equals(repeating.release())) {
            repeating = null;
        } else if (event instanceof KeyEvent.Typed(String text)) {
            text.chars().forEach(c -> strike(new Stroke(Bytes.lower((char) c), Character.toString(c))));
        }
    }

    private void strike(KeyEvent.Keystroke keystroke) {
        strike(new Stroke(KeyCodes.codeOf(keystroke), keystroke.text()));
    }

    private void strike(Stroke stroke) {
        strokes.add(stroke);
        last = stroke.code();
    }
}
