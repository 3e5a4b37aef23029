package pentomino.cgl.runtime.input;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.cgl.parser.Syntax;
import pentomino.console.Key;
import pentomino.console.Keyboard;

/** The six things to press on the handheld, and the keys for each. */
public enum Button {
    X(Syntax.Button.X, Key.X, Key.LEFT),
    Y(Syntax.Button.Y, Key.Y, Key.UP),
    A(Syntax.Button.A, Key.A, Key.DOWN),
    B(Syntax.Button.B, Key.B, Key.RIGHT),
    START(Syntax.Button.START, Key.SPACE, Key.SPACE),
    POWER(null, Key.ENTER, Key.ENTER);

    private final Syntax.@Nullable Button handler;
    private final Key key;
    private final Key otherKey;

    Button(Syntax.@Nullable Button handler, Key key, Key otherKey) {
        this.handler = handler;
        this.key = key;
        this.otherKey = otherKey;
    }

    public static Optional<Button> withKey(Key key) {
        return Arrays.stream(values())
                .filter(button -> button.key == key || button.otherKey == key)
                .findFirst();
    }

    /** The button whose handlers it runs. */
    public Optional<Syntax.Button> handler() {
        return Optional.ofNullable(handler);
    }

    public Key key() {
        return key;
    }

    public boolean isHeld(Keyboard keyboard) {
        return keyboard.isHeld(key) || keyboard.isHeld(otherKey);
    }
}
