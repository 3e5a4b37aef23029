package pentomino.tetriscript.runtime.video;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.console.PixelFont;
import pentomino.tetriscript.field.Colour;
import pentomino.tetriscript.field.Field;
import pentomino.tetriscript.field.Piece;
import pentomino.tetriscript.field.Triplet;
import pentomino.tetriscript.parser.FieldReplay;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.RowTable;
import pentomino.tetriscript.parser.Step;

/** Paints the left of the picture: the top of the stack with the piece that falls, or a listing's rows. */
final class WellPainter {
    private static final int LEFT = 56;
    private static final int TOP = 16;
    private static final int WIDTH = 200;
    private static final int HEIGHT = 440;
    private static final int BOTTOM = TOP + HEIGHT;
    private static final int LARGEST_CELL = 20;
    private static final int SMALLEST_CELL = 4;

    /** The rows that are kept free above the stack, for pieces to fall through. */
    private static final int HEADROOM = 9;

    private static final int LABEL_DIGITS = 6;

    private final RowStream stream;
    private final FieldReplay replay;
    private final int cell;
    private final int columns;

    WellPainter(RowStream stream) {
        this.stream = stream;
        this.replay = new FieldReplay(stream);
        this.cell = Math.clamp(WIDTH / stream.fieldSize().width(), SMALLEST_CELL, LARGEST_CELL);
        this.columns = Math.min(stream.fieldSize().width(), WIDTH / cell);
    }

    void paint(Canvas canvas, AnimationFrame animation) {
        int width = stream.hasDrops() ? columns * cell : WIDTH;
        canvas.fillRect(LEFT, TOP, width, HEIGHT, Palette.WELL);
        if (stream.hasDrops()) {
            paintField(canvas, animation);
        } else {
            paintListing(canvas, animation);
        }
        canvas.fillRect(0, 0, LEFT + WIDTH, TOP, Palette.BACKGROUND);
        canvas.outlineRect(LEFT - 2, TOP - 2, width + 4, HEIGHT + 4, 2, Palette.LINE);
    }

    private void paintField(Canvas canvas, AnimationFrame animation) {
        boolean over = animation.phase() >= AnimationFrame.OVER;
        Field field = over ? replay.after(animation.step()) : replay.onLanding(animation.step());
        int shown = HEIGHT / cell;
        int landing = field.landingRowNumber();
        int lowest = Math.max(0, Math.min(field.height() + HEADROOM - shown, landing - 1));
        canvas.fillRect(LEFT, TOP, Triplet.LENGTH * cell, HEIGHT, Palette.OPCODE_COLUMNS);
        Step.Drop falling =
                animation.phase() < AnimationFrame.LANDED ? replay.placed().orElse(null) : null;
        List<String> rows = field.rows(lowest, lowest + shown);
        for (int i = 0; i < rows.size(); i++) {
            int number = lowest + i;
            int y = BOTTOM - (i + 1) * cell;
            String row = rows.get(i);
            for (int x = 0; x < columns; x++) {
                if (row.charAt(x) != Field.EMPTY && !covers(falling, x, number - landing)) {
                    Colour colour = Colour.ALL.get(Colour.LETTERS.indexOf(row.charAt(x)));
                    Palette.block(canvas, LEFT + x * cell, y, cell, Palette.of(colour));
                }
            }
            if (number % (5 * (LARGEST_CELL / cell)) == 0) {
                label(canvas, number, y + (cell - PixelFont.SIZE) / 2);
            }
        }
        int ceiling = stream.fieldSize().ceiling() - lowest;
        if (stream.fieldSize().ceiling() > 0 && ceiling <= shown) {
            canvas.fillRect(LEFT, BOTTOM - ceiling * cell - 2, columns * cell, 2, Palette.FAULT);
        }
        if (falling != null) {
            double fallen = animation.phase() / AnimationFrame.LANDED;
            paintPiece(canvas, falling, TOP + (int) (fallen * fallen * (HEIGHT - (landing - lowest) * cell)));
            return;
        }
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).indexOf(Field.EMPTY) < 0) {
                light(canvas, rows.get(i), BOTTOM - (i + 1) * cell, animation.phase());
            }
        }
    }

    private static boolean covers(Step.@Nullable Drop drop, int column, int rowInPiece) {
        if (drop == null) {
            return false;
        }
        int x = column - drop.column();
        Piece piece = drop.piece();
        return x >= 0 && x < piece.width() && rowInPiece >= piece.lowest(x) && rowInPiece <= piece.highest(x);
    }

    private void paintPiece(Canvas canvas, Step.Drop drop, int foot) {
        Piece piece = drop.piece();
        for (int x = 0; x < piece.width() && drop.column() + x < columns; x++) {
            for (int y = piece.lowest(x); y <= piece.highest(x); y++) {
                int left = LEFT + (drop.column() + x) * cell;
                Palette.block(canvas, left, foot - (y + 1) * cell, cell, Palette.of(piece.colour()));
            }
        }
    }

    /** A full row keeps its three colours, and the rest of it flashes with what they mean. */
    private void light(Canvas canvas, String row, int y, double phase) {
        Instruction instruction = Instruction.of(Triplet.of(row.charAt(0) + " " + row.charAt(1) + " " + row.charAt(2)));
        int glow = instruction == null ? Palette.FAULT : Canvas.mix(Palette.WHITE, Palette.ACCENT, flash(phase));
        int left = LEFT + Triplet.LENGTH * cell;
        int height = Math.max(cell, PixelFont.SIZE + 2);
        int top = y + (cell - height) / 2;
        canvas.fillRect(left, top, LEFT + WIDTH - left, height, glow);
        canvas.outlineRect(LEFT, y, Triplet.LENGTH * cell, cell, 1, glow);
        String name = instruction == null ? "not an opcode" : instruction.mnemonic();
        int scale = cell == LARGEST_CELL
                        && name.length() <= Instruction.LOOP_END.mnemonic().length()
                ? 2
                : 1;
        Palette.centred(canvas, name, (left + LEFT + WIDTH) / 2, top + (height - 7 * scale) / 2, scale, Palette.WELL);
    }

    private static double flash(double phase) {
        return Math.clamp((phase - AnimationFrame.LANDED) / (AnimationFrame.LIT - AnimationFrame.LANDED), 0, 1);
    }

    /** The listed rows sink towards a line, at which each one runs. */
    private void paintListing(Canvas canvas, AnimationFrame animation) {
        RowTable rows = stream.rows();
        int size = LARGEST_CELL;
        int line = BOTTOM - 6 * size;
        int lift = (int) (size * Math.max(0, 1 - animation.phase() / AnimationFrame.LANDED));
        canvas.fillRect(LEFT, line, WIDTH, size, Palette.LINE);
        long last = Math.min(animation.step() + HEIGHT / size, stream.rowsClearedBy(stream.steps()));
        for (long step = Math.max(1, animation.step() - 5); step <= last; step++) {
            int y = line - (int) (step - animation.step()) * size - lift;
            int row = rows.suppliedBy(step) - 1;
            if (y > TOP - size) {
                Instruction instruction = rows.instruction(row);
                Palette.triplet(canvas, LEFT, y, size, instruction.triplet());
                int colour = step == animation.step()
                        ? Palette.ACCENT
                        : step < animation.step() ? Palette.LINE : Palette.DIM;
                canvas.drawText(instruction.mnemonic(), LEFT + 3 * size + 12, y + 6, 1, colour);
                if (step == rows.firstStep(row) && (row == 0 || rows.line(row - 1) != rows.line(row))) {
                    label(canvas, rows.line(row), y + 6);
                }
            }
        }
    }

    private static void label(Canvas canvas, int number, int y) {
        String digits = Integer.toString(number);
        String text =
                digits.length() > LABEL_DIGITS ? "…" + digits.substring(digits.length() - LABEL_DIGITS + 1) : digits;
        canvas.drawText(text, LEFT - 6 - text.length() * PixelFont.SIZE, y, 1, Palette.DIM);
    }
}
