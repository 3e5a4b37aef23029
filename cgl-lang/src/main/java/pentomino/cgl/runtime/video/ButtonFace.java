package pentomino.cgl.runtime.video;

import java.util.List;
import java.util.Optional;
import pentomino.cgl.runtime.input.Button;
import pentomino.console.Canvas;

/** A button's place and look: a capsule, or with no half-length a disc. */
public record ButtonFace(Button button, String label, double x, double y, double halfLength, double radius) {
    static final List<ButtonFace> ALL = List.of(
            round(Button.Y, 0, -1),
            round(Button.X, -1, 0),
            round(Button.B, 1, 0),
            round(Button.A, 0, 1),
            new ButtonFace(Button.POWER, "Power", 166, 589, 44, 30),
            new ButtonFace(Button.START, "Start", 166, 694, 44, 30));

    private static final int RAISE = 10;
    private static final int GAP = 4;
    private static final int HOLE = 0x0d47a1;
    private static final int SIDE = 0xc5cae9;
    private static final int FACE = 0xeeeeee;
    private static final int LABEL = 0x616161;

    private static ButtonFace round(Button button, int across, int down) {
        return new ButtonFace(button, button.name(), 387 + 68.5 * across, 641 + 68.5 * down, 0, 35);
    }

    public static Optional<ButtonFace> at(int px, int py) {
        return ALL.stream()
                .filter(face -> face.contains(px, py) || face.contains(px, py + RAISE))
                .findFirst();
    }

    void paint(Canvas canvas, boolean held) {
        int raise = held ? 0 : RAISE;
        fill(canvas, 0, GAP, HOLE);
        for (int step = 0; step < raise; step += 2) {
            fill(canvas, step, 0, SIDE);
        }
        fill(canvas, raise, 0, held ? CglScreen.WHITE : FACE);
        StrokeLetters.draw(canvas, label, x, y - raise, held ? CglScreen.BLACK : LABEL);
    }

    private void fill(Canvas canvas, int raise, int extra, int colour) {
        canvas.fillCapsule(x - halfLength, y - raise, x + halfLength, y - raise, radius + extra, colour);
    }

    private boolean contains(int px, int py) {
        return Math.hypot(Math.max(0, Math.abs(px - x) - halfLength), py - y) <= radius;
    }
}
