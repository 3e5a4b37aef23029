package pentomino.console;

/** One entry of the key queue. There is no auto-repeat. */
public sealed interface KeyEvent {
    record Down(Key key) implements KeyEvent {}

    record Up(Key key) implements KeyEvent {}

    /** Down now and up before the next frame. A program sees it as those two events. */
    record Press(Key key) implements KeyEvent {}

    /** Text from a script, which holds no key. */
    record Typed(String text) implements KeyEvent {}

    /** Flips a switch of a machine that has some. The first is 1. */
    record Flip(int number) implements KeyEvent {}
}
