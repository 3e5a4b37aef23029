package pentomino.tetromino.runtime.video;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.console.FixedScreen;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.PointerEvent;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.field.Pile;

/** What the window shows: the scene between its outputs and its inputs. It follows the pile until someone zooms or pans. */
public final class WindowView extends FixedScreen {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 720;
    private static final Area STATUS = new Area(0, HEIGHT - 18, WIDTH, 18);
    private static final int MARGIN = 26;
    private static final int LARGEST_FITTED_CELL = 32;
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final double ZOOM_PER_FRAME = 1.04;
    private static final int PAN_PER_FRAME = 10;
    /** A press that moves further than this is a drag, and flips nothing. */
    private static final int LONGEST_CLICK = 4;

    /** All that the picture depends on. */
    private record Moment(
            long drops,
            long cells,
            String inputBits,
            @Nullable Camera camera) {}

    private record Layout(Scene scene, NodePanel outputs, NodePanel inputs, Area field, Camera camera) {}

    private final Structure structure;
    private final Pile pile;
    private final Supplier<String> inputBits;
    private final Canvas picture = new Canvas(WIDTH, HEIGHT);
    private @Nullable Moment painted;
    private @Nullable Camera steered;
    private @Nullable PointerEvent grip;
    private @Nullable PointerEvent pointer;
    private @Nullable Layout shown;
    private List<Object> described = List.of();
    private String description = "";
    private boolean dragging;

    public WindowView(Structure structure, Pile pile, Supplier<String> inputBits) {
        super(WIDTH, HEIGHT);
        this.structure = structure;
        this.pile = pile;
        this.inputBits = inputBits;
    }

    @Override
    public void paint(Canvas canvas) {
        Moment now = new Moment(pile.drops(), pile.grid().cells(), inputBits.get(), steered);
        if (!now.equals(painted)) {
            Pen pen = new CanvasPen(picture);
            Layout layout = layout();
            layout.scene().draw(pen, layout.camera(), layout.field());
            layout.outputs().draw(pen);
            layout.inputs().draw(pen);
            shown = layout;
            painted = now;
        }
        picture.copy(canvas);
        drawStatus(new CanvasPen(canvas));
    }

    public void point(PointerEvent event, IntConsumer flip) {
        PointerEvent from = grip;
        pointer = event;
        switch (event.kind()) {
            case SCROLL -> steered = camera().zoomed(Math.pow(ZOOM_PER_NOTCH, -event.amount()), event.x(), event.y());
            case MOVE -> {}
            case PRESS -> {
                grip = event;
                dragging = false;
            }
            case DRAG -> {
                if (from != null
                        && (dragging || Math.hypot(event.x() - from.x(), event.y() - from.y()) > LONGEST_CLICK)) {
                    steered = camera().moved(event.x() - from.x(), event.y() - from.y());
                    grip = event;
                    dragging = true;
                }
            }
            case RELEASE -> {
                grip = null;
                if (from != null && !dragging) {
                    click(from.x(), from.y(), flip);
                }
            }
        }
    }

    public void steer(Keyboard keyboard) {
        int right = pressed(keyboard, Key.RIGHT) - pressed(keyboard, Key.LEFT);
        int down = pressed(keyboard, Key.DOWN) - pressed(keyboard, Key.UP);
        int closer =
                Math.max(pressed(keyboard, Key.PLUS), pressed(keyboard, Key.EQUALS)) - pressed(keyboard, Key.MINUS);
        if (pressed(keyboard, Key.F) + pressed(keyboard, Key.HOME) > 0) {
            steered = null;
        } else if (right != 0 || down != 0 || closer != 0) {
            steered = camera().moved(-right * PAN_PER_FRAME, -down * PAN_PER_FRAME)
                    .zoomed(Math.pow(ZOOM_PER_FRAME, closer), WIDTH / 2, HEIGHT / 2);
        }
    }

    /** 1 for a key that is held, or that went down and up again within the frame. */
    private static int pressed(Keyboard keyboard, Key key) {
        return keyboard.isHeld(key) || keyboard.events().contains(new KeyEvent.Down(key)) ? 1 : 0;
    }

    private void click(int x, int y, IntConsumer flip) {
        Layout layout = layout();
        int input = layout.field().contains(x, y)
                ? layout.scene().inputAt(layout.camera(), layout.field(), x, y)
                : layout.inputs().inputAt(x, y);
        if (input != NodeLabel.NO_INPUT) {
            flip.accept(input);
        }
    }

    private Camera camera() {
        return steered == null ? layout().camera() : steered;
    }

    private Layout layout() {
        Scene scene = new Scene(structure, pile, inputBits.get());
        List<NodeLabel> tags = scene.tags();
        NodePanel outputs = new NodePanel(
                tags.stream().filter(tag -> tag.input() == NodeLabel.NO_INPUT).toList(), 0, WIDTH);
        NodePanel inputs = NodePanel.above(
                tags.stream().filter(tag -> tag.input() != NodeLabel.NO_INPUT).toList(), STATUS.y(), WIDTH);
        Area field = new Area(
                0,
                outputs.area().bottom(),
                WIDTH,
                inputs.area().y() - outputs.area().bottom());
        Camera camera = steered == null ? scene.fittedTo(field.grown(-MARGIN), LARGEST_FITTED_CELL) : steered;
        return new Layout(scene, outputs, inputs, field, camera);
    }

    private void drawStatus(Pen pen) {
        String help =
                (structure.inputs().isEmpty() ? "" : "click an input: flip   ") + "wheel: zoom   drag: pan   F: fit";
        int y = STATUS.y() + (STATUS.height() - Pen.LETTER) / 2;
        pen.fill(STATUS, Palette.PANEL);
        String status = pile.drops() + " of " + structure.dropCount() + " drops   " + underPointer();
        pen.write(status, Pen.LETTER, y, Palette.TEXT);
        if ((status.length() + help.length() + 3) * Pen.LETTER <= WIDTH) {
            pen.write(help, WIDTH - (help.length() + 1) * Pen.LETTER, y, Palette.FAINT_TEXT);
        }
    }

    /** The cell's column and row, and for a solid one the line that dropped it. */
    private String underPointer() {
        if (pointer == null || shown == null || !shown.field().contains(pointer.x(), pointer.y())) {
            return "";
        }
        Box cell = shown.camera().cellsIn(new Area(pointer.x(), pointer.y(), 0, 1));
        long column = cell.left();
        long row = cell.bottom();
        String place = "x " + column + ", y " + row;
        if (row < 0 || pile.grid().slot(column, row) == Grid.FREE) {
            return place;
        }
        List<Object> question = List.of(column, row, inputBits.get());
        if (!question.equals(described)) {
            description = CellSource.describe(structure, inputBits.get(), column, row);
            described = question;
        }
        return place + "   " + description;
    }
}
