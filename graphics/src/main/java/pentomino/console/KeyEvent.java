package pentomino.console;

import org.jspecify.annotations.Nullable;

/** One entry of the key queue. There is no auto-repeat. */
public sealed interface KeyEvent {
    /** Short for the {@link Keystroke} that the key makes on a US keyboard. */
    record Down(Key key) implements KeyEvent {}

    record Up(Key key) implements KeyEvent {}

    /** Down now and up before the next frame. A program sees it as those two events. */
    record Press(Key key) implements KeyEvent {}

    /**
     * A key goes down, with all that its layout makes of it, so that a replay needs no layout. {@link KeyboardLayout}
     * makes these.
     *
     * @param key what the layout has at the position, or null if that is no {@link Key}, as with ö
     * @param symbol the code point of the key's character without Shift, or 0
     * @param text what it typed: nothing for a dead key, and the accented letter for the key after that
     */
    record Keystroke(Key position, @Nullable Key key, int symbol, String text) implements KeyEvent {
        public Release release() {
            return new Release(position, key);
        }

        public Keystroke withText(String newText) {
            return new Keystroke(position, key, symbol, newText);
        }
    }

    /** The key of a {@link Keystroke} goes up. */
    record Release(Key position, @Nullable Key key) implements KeyEvent {}

    /** Says how the lock stands. A down of its key switches it too. */
    record CapsLock(boolean on) implements KeyEvent {}

    /** Text from a script or an input method, which holds no key. */
    record Typed(String text) implements KeyEvent {}

    /** Flips a switch of a machine that has some. The first is 1. */
    record Flip(int number) implements KeyEvent {}
}
