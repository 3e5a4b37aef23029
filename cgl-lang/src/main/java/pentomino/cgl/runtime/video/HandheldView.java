package pentomino.cgl.runtime.video;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.console.FixedScreen;
import pentomino.console.Keyboard;

/** The blue handheld that the window shows. */
public final class HandheldView extends FixedScreen {
    private static final int WIDTH = 553;
    private static final int HEIGHT = 800;
    private static final int SCREEN_TOP = 55;
    private static final int SCREEN_WIDTH = 443;
    private static final int SCREEN_HEIGHT = 482;
    private static final int LIP_HEIGHT = 10;
    private static final int SMALLEST_GRID_CELL = 4;
    private static final int WEAVE_STEP = 20;
    private static final int STROKE_SPAN = 10;

    private static final int BODY = 0x1976d2;
    private static final int WEAVE = 0x1565c0;
    private static final int LIP = 0x0d47a1;
    private static final int GRID = 0x616161;
    private static final int OFF = 0x424242;

    private final CglScreen screen;
    private final Keyboard keyboard;
    private final BooleanSupplier isOn;
    private final double cell;
    private final int screenWidth;
    private final int screenHeight;
    private final int screenLeft;

    // The shell is slow to paint, and changes only when a button moves.
    private @Nullable Canvas body;
    private @Nullable Canvas shell;
    private List<ButtonFace> heldInShell = List.of();

    public HandheldView(CglScreen screen, Keyboard keyboard, BooleanSupplier isOn) {
        super(WIDTH, HEIGHT);
        this.screen = screen;
        this.keyboard = keyboard;
        this.isOn = isOn;
        double fit = Math.min((double) SCREEN_WIDTH / screen.width(), (double) SCREEN_HEIGHT / screen.height());
        cell = fit < SMALLEST_GRID_CELL ? fit : Math.floor(fit);
        screenWidth = Math.max(1, (int) Math.round(cell * screen.width()));
        screenHeight = Math.max(1, (int) Math.round(cell * screen.height()));
        screenLeft = (WIDTH - screenWidth) / 2;
    }

    @Override
    public void paint(Canvas canvas) {
        shell().copy(canvas);
        if (!isOn.getAsBoolean()) {
            canvas.fillRect(screenLeft, SCREEN_TOP, screenWidth, screenHeight, OFF);
        } else if (cell < SMALLEST_GRID_CELL) {
            paintScaled(canvas);
        } else {
            paintCells(canvas, (int) cell);
        }
    }

    private void paintCells(Canvas canvas, int side) {
        canvas.fillRect(screenLeft, SCREEN_TOP, screenWidth, screenHeight, GRID);
        for (int y = 0; y < screen.height(); y++) {
            for (int x = 0; x < screen.width(); x++) {
                canvas.fillRect(
                        screenLeft + x * side + 1,
                        SCREEN_TOP + y * side + 1,
                        side - 1,
                        side - 1,
                        screen.colourAt(x, y));
            }
        }
    }

    private void paintScaled(Canvas canvas) {
        for (int y = 0; y < screenHeight; y++) {
            for (int x = 0; x < screenWidth; x++) {
                canvas.set(
                        screenLeft + x,
                        SCREEN_TOP + y,
                        screen.colourAt(x * screen.width() / screenWidth, y * screen.height() / screenHeight));
            }
        }
    }

    private Canvas shell() {
        List<ButtonFace> held = ButtonFace.ALL.stream()
                .filter(face -> face.button().isHeld(keyboard))
                .toList();
        if (body == null) {
            body = paintBody();
        }
        if (shell == null || !held.equals(heldInShell)) {
            shell = body.copy(shell);
            heldInShell = held;
            for (ButtonFace face : ButtonFace.ALL) {
                face.paint(shell, held.contains(face));
            }
        }
        return shell;
    }

    private Canvas paintBody() {
        Canvas weave = paintWeave();
        Canvas canvas = new Canvas(WIDTH, HEIGHT);
        for (int y = 0; y < HEIGHT; y++) {
            int row = (WEAVE_STEP + y % WEAVE_STEP) * weave.width() + WEAVE_STEP;
            for (int x = 0; x < WIDTH; x += WEAVE_STEP) {
                System.arraycopy(weave.pixels(), row, canvas.pixels(), y * WIDTH + x, Math.min(WEAVE_STEP, WIDTH - x));
            }
        }
        canvas.fillRect(screenLeft, SCREEN_TOP - LIP_HEIGHT, screenWidth, LIP_HEIGHT, LIP);
        return canvas;
    }

    /** Three by three steps of the pattern. Its strokes overlap, so only the middle one is whole. */
    private static Canvas paintWeave() {
        Canvas canvas = new Canvas(3 * WEAVE_STEP, 3 * WEAVE_STEP);
        canvas.fill(BODY);
        for (int y = 0; y < canvas.height(); y += WEAVE_STEP) {
            for (int x = 0; x < canvas.width(); x += WEAVE_STEP) {
                canvas.fillCapsule(x, y, x + STROKE_SPAN, y + STROKE_SPAN, 1, WEAVE);
                canvas.fillCapsule(x + STROKE_SPAN, y + WEAVE_STEP, x + WEAVE_STEP, y + STROKE_SPAN, 1, WEAVE);
            }
        }
        return canvas;
    }
}
