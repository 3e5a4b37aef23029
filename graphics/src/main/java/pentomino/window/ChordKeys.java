package pentomino.window;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import pentomino.console.Key;
import pentomino.console.KeyEvent;

/**
 * Ctrl and Shift, which start the window's chords and are keys of programs too. A running program gets them at once, since
 * a game cannot wait to see whether a chord follows. A paused one gets them only once they prove to be no part of one.
 */
final class ChordKeys {
    private static final Set<Key> CTRL = EnumSet.of(Key.CTRL, Key.RIGHT_CTRL);
    private static final Set<Key> SHIFT = EnumSet.of(Key.SHIFT, Key.RIGHT_SHIFT);

    private final Consumer<KeyEvent> program;
    private final Set<Key> held = EnumSet.noneOf(Key.class);
    private final Set<Key> heldBack = EnumSet.noneOf(Key.class);

    ChordKeys(Consumer<KeyEvent> program) {
        this.program = program;
    }

    static boolean includes(Key key) {
        return CTRL.contains(key) || SHIFT.contains(key);
    }

    boolean areHeld() {
        return held.stream().anyMatch(CTRL::contains) && held.stream().anyMatch(SHIFT::contains);
    }

    /** Takes any key that is not the last of a chord. */
    void down(KeyEvent.Keystroke keystroke, boolean mayWait) {
        Key key = keystroke.position();
        if (includes(key)) {
            held.add(key);
        }
        if (includes(key) && mayWait) {
            heldBack.add(key);
        } else {
            passOn();
            program.accept(keystroke);
        }
    }

    void up(KeyEvent.Release release) {
        Key key = release.position();
        if (heldBack.contains(key)) {
            passOn();
        }
        held.remove(key);
        program.accept(release);
    }

    /** They made a chord, so for the program they are up until they are pressed anew. */
    void withdraw() {
        heldBack.clear();
        held.forEach(key -> program.accept(new KeyEvent.Up(key)));
    }

    private void passOn() {
        heldBack.forEach(key -> program.accept(new KeyEvent.Down(key)));
        heldBack.clear();
    }
}
