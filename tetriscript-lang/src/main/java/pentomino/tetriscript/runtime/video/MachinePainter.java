package pentomino.tetriscript.runtime.video;

import java.util.ArrayList;
import java.util.List;
import pentomino.console.Canvas;
import pentomino.console.PixelFont;
import pentomino.console.PortableText;
import pentomino.tetriscript.field.Colour;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.RowTable;
import pentomino.tetriscript.runtime.memory.Tape;

/** Paints the machine: the well on the left; on the right the latest instructions, the tape and the output. */
public final class MachinePainter {
    public static final int WIDTH = 640;
    public static final int HEIGHT = 480;

    private static final int LEFT = 272;
    private static final int PANEL_WIDTH = 352;
    private static final int PADDING = 8;
    private static final int LINE_HEIGHT = 10;
    private static final int LATEST_ROWS = 4;
    private static final int TAPE_CELLS = 11;
    private static final int TAPE_CELL = PANEL_WIDTH / TAPE_CELLS;
    private static final int OUTPUT_COLUMNS = (PANEL_WIDTH - 2 * PADDING) / PixelFont.SIZE;
    private static final int OUTPUT_LINES = 17;
    private static final int TAB_COLUMNS = 8;

    private final RowStream stream;
    private final WellPainter well;

    public MachinePainter(RowStream stream) {
        this.stream = stream;
        this.well = new WellPainter(stream);
    }

    /** The tape and the output are those after the step; the well may already show the next piece. */
    public void paint(Canvas canvas, AnimationFrame animation, long step, Tape tape, String output) {
        canvas.fill(Palette.BACKGROUND);
        well.paint(canvas, animation);
        paintProgress(canvas, step);
        paintLatestRows(canvas, step);
        paintTape(canvas, tape);
        paintOutput(canvas, output);
    }

    /** Adds what only a window needs. */
    public static void paintKeys(Canvas canvas) {
        canvas.drawText("Enter: skip to the end  Ctrl+Shift+P: pause  +N: step", 24, 466, 1, Palette.DIM);
    }

    private void paintProgress(Canvas canvas, long step) {
        String title = "TetriScript";
        for (int i = 0; i < title.length(); i++) {
            int colour = Palette.of(Colour.ALL.get(i % Colour.ALL.size()));
            canvas.drawText(title.substring(i, i + 1), LEFT + 2 * i * PixelFont.SIZE, 14, 2, colour);
        }
        canvas.drawText(
                (stream.hasDrops() ? "drop " : "row ") + step + " of " + stream.steps(), LEFT, 40, 1, Palette.TEXT);
        canvas.fillRect(LEFT, 53, PANEL_WIDTH, 4, Palette.PANEL);
        canvas.fillRect(LEFT, 53, (int) (PANEL_WIDTH * step / Math.max(1, stream.steps())), 4, Palette.ACCENT);
    }

    private void paintLatestRows(Canvas canvas, long step) {
        RowTable rows = stream.rows();
        int top = panel(canvas, "ROWS CLEARED: " + stream.rowsClearedBy(step), 68, 78);
        int supplied = rows.suppliedBy(step);
        for (int row = Math.max(0, supplied - LATEST_ROWS); row < supplied; row++) {
            int y = top + 6 + 17 * (row - Math.max(0, supplied - LATEST_ROWS));
            Instruction instruction = rows.instruction(row);
            int count = rows.countBy(row, step);
            int colour = row == supplied - 1 ? Palette.ACCENT : Palette.DIM;
            Palette.triplet(canvas, LEFT + PADDING, y, 15, instruction.triplet());
            canvas.drawText(instruction.mnemonic() + (count > 1 ? " ×" + count : ""), LEFT + 64, y + 4, 1, colour);
            rightAligned(canvas, "line " + rows.line(row), y + 4);
        }
    }

    private static void paintTape(Canvas canvas, Tape tape) {
        int top = panel(canvas, "TAPE", 170, 66);
        // The head moves over cells that stand still, until it leaves the page.
        int first = Math.floorDiv(tape.pointer() + 1, TAPE_CELLS - 2) * (TAPE_CELLS - 2) - 2;
        for (int i = 0; i < TAPE_CELLS; i++) {
            int index = first + i;
            int value = tape.valueAt(index);
            int x = LEFT + i * TAPE_CELL;
            int middle = x + TAPE_CELL / 2;
            boolean current = index == tape.pointer();
            canvas.fillRect(x + 1, top + 8, TAPE_CELL - 2, 34, current ? Palette.ACCENT : Palette.WELL);
            int ink = current ? Palette.WELL : value == 0 ? Palette.LINE : Palette.TEXT;
            Palette.centred(canvas, Integer.toString(value), middle, top + 14, 1, ink);
            if (value > ' ' && value <= '~') {
                Palette.centred(canvas, PortableText.of(value), middle, top + 29, 1, current ? ink : Palette.DIM);
            }
            String label = Integer.toString(index);
            if (current || Math.abs(index) < 100) {
                Palette.centred(canvas, label, middle, top + 50, 1, current ? Palette.ACCENT : Palette.DIM);
            }
        }
    }

    private static void paintOutput(Canvas canvas, String output) {
        int top = panel(canvas, "OUTPUT", 260, 186);
        List<String> lines = wrap(output);
        int first = Math.max(0, lines.size() - OUTPUT_LINES);
        for (int i = first; i < lines.size(); i++) {
            canvas.drawText(lines.get(i), LEFT + PADDING, top + PADDING + (i - first) * LINE_HEIGHT, 1, Palette.TEXT);
        }
    }

    private static List<String> wrap(String output) {
        List<String> lines = new ArrayList<>();
        for (String line : PortableText.lines(output).toList()) {
            StringBuilder spaced = new StringBuilder();
            for (int i = 0; i < line.length(); i++) {
                if (line.charAt(i) == '\t') {
                    spaced.append(" ".repeat(TAB_COLUMNS - spaced.length() % TAB_COLUMNS));
                } else {
                    spaced.append(line.charAt(i));
                }
            }
            for (int start = 0; start == 0 || start < spaced.length(); start += OUTPUT_COLUMNS) {
                lines.add(spaced.substring(start, Math.min(spaced.length(), start + OUTPUT_COLUMNS)));
            }
        }
        return lines;
    }

    /** Returns the top of the box under the heading. */
    private static int panel(Canvas canvas, String heading, int y, int height) {
        canvas.drawText(heading, LEFT, y, 1, Palette.DIM);
        canvas.fillRect(LEFT, y + 12, PANEL_WIDTH, height, Palette.PANEL);
        return y + 12;
    }

    private static void rightAligned(Canvas canvas, String text, int y) {
        canvas.drawText(text, LEFT + PANEL_WIDTH - PADDING - text.length() * PixelFont.SIZE, y, 1, Palette.DIM);
    }
}
