package pentomino.tetromino.runtime.video;

import pentomino.console.Canvas;
import pentomino.console.Screen;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.runtime.field.Pile;

/** The box of the solid cells, with one pixel for each. */
public record TetrominoScreen(Pile pile) implements Screen {
    private static final int LONGEST_SIDE = 4096;

    @Override
    public int width() {
        return (int) box().width();
    }

    @Override
    public int height() {
        return (int) box().height();
    }

    @Override
    public void paint(Canvas canvas) {
        Box box = box();
        canvas.fill(Palette.EMPTY);
        pile.grid().visit(box, (x, y, slot) -> {
            canvas.set(
                    (int) (x - box.left()),
                    (int) (box.top() - y),
                    Palette.of(pile.cell(slot).letter()));
            return true;
        });
    }

    private Box box() {
        Box all = pile.grid().bounds().orElse(new Box(0, 0, 0, 0));
        return new Box(
                all.left(),
                Math.min(all.right(), all.left() + LONGEST_SIDE - 1),
                all.bottom(),
                Math.min(all.top(), all.bottom() + LONGEST_SIDE - 1));
    }
}
