package pentomino.console;

/** What the mouse did, in pixels of the view. The amount is a scroll's notches, positive toward the user. */
public record PointerEvent(Kind kind, int x, int y, double amount) {
    public enum Kind {
        PRESS,
        DRAG,
        RELEASE,
        SCROLL,
        /** With no button held. */
        MOVE
    }
}
