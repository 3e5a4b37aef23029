package pentomino.ptml.runtime.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.PortableText;
import pentomino.ptml.parser.Bytes;
import pentomino.support.runtime.FrameClock;

/** The keyboard as PTML has it: held keys, a last key, and key-downs that repeat. */
public final class Keypad {
    private static final int FRAMES_BEFORE_REPEAT = 30;
    private static final int FRAMES_BETWEEN_REPEATS = 2;

    /** A key-down, with the text that it types. */
    public record Keystroke(int code, String text) {}

    private final FrameClock clock;
    private final Keyboard keyboard;
    private final List<Keystroke> strokes = new ArrayList<>();

    private int last;
    private boolean asked;
    private KeyEvent.@Nullable Keystroke repeating;
    private long repeatFrame;

    public Keypad(FrameClock clock) {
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

    public int last() {
        return last;
    }

    public void setLast(int code) {
        last = code;
    }

    public void forgetRepeat() {
        repeating = null;
    }

    public boolean isRepeating() {
        return repeating != null;
    }

    /** Whether the program has looked at the keys in this frame. */
    public boolean wereAsked() {
        return asked;
    }

    /** This frame's key-downs, in order. */
    public List<Keystroke> strokes() {
        return strokes;
    }

    public void beginFrame(long frame) {
        asked = false;
        strokes.clear();
        if (clock.hasKeyEvents()) {
            keyboard.typing().forEach(event -> apply(event, frame));
        }
        if (repeating != null && frame >= repeatFrame) {
            // The key may have gone up while another program had the console.
            keyboard.repeatOf(repeating).ifPresent(this::addKeystroke);
            repeatFrame = frame + FRAMES_BETWEEN_REPEATS;
        }
    }

    private void apply(KeyEvent event, long frame) {
        if (event instanceof KeyEvent.Keystroke keystroke) {
            addKeystroke(keystroke);
            repeating = keystroke;
            repeatFrame = frame + FRAMES_BEFORE_REPEAT;
        } else if (repeating != null && event.equals(repeating.release())) {
            repeating = null;
        } else if (event instanceof KeyEvent.Typed(String text)) {
            text.chars().forEach(c -> addKeystroke(new Keystroke(Bytes.lower((char) c), PortableText.of(c))));
        }
    }

    private void addKeystroke(KeyEvent.Keystroke keystroke) {
        addKeystroke(new Keystroke(KeyCodes.codeOf(keystroke), keystroke.text()));
    }

    private void addKeystroke(Keystroke stroke) {
        strokes.add(stroke);
        last = stroke.code();
    }
}
