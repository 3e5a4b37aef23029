package pentomino.console;

import java.util.Map;

/** The buttons of a gamepad, the face buttons by their place. The left stick counts as the direction pad. */
public enum PadButton {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    SOUTH,
    EAST,
    WEST,
    NORTH,
    START,
    BACK;

    /** A layout in which the direction pad is the arrow keys. */
    public static Map<PadButton, Key> arrowsAnd(Key south, Key east, Key west, Key north, Key start, Key back) {
        return Map.of(
                LEFT, Key.LEFT, RIGHT, Key.RIGHT, UP, Key.UP, DOWN, Key.DOWN, SOUTH, south, EAST, east, WEST, west,
                NORTH, north, START, start, BACK, back);
    }
}
