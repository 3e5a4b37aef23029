package pentomino.tetromino.runtime.computer;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pentomino.console.Canvas;
import pentomino.console.FixedScreen;
import pentomino.console.PixelFont;
import pentomino.tetromino.runtime.computer.ComputerDevice.Scene;
import pentomino.tetromino.runtime.memorycode.Hex;
import pentomino.tetromino.runtime.memorycode.HexPanel;
import pentomino.tetromino.runtime.video.Palette;

/** What the window shows: the well or else memory, the registers, the text around P, and the labels that took the most cycles. */
final class ComputerView extends FixedScreen {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 360;
    private static final int MARGIN = 12;
    private static final int CELL = 16;
    private static final int LINE = 10;
    private static final int LETTER = PixelFont.SIZE;

    private static final int LEFT = 196;
    private static final int PANEL_WIDTH = WIDTH - MARGIN - LEFT;
    private static final int TEXT_TOP = 52;
    private static final int TEXT_LINES = 17;
    private static final int NUMBER_COLUMNS = 6;
    private static final int TEXT_COLUMNS = PANEL_WIDTH / LETTER - NUMBER_COLUMNS;
    private static final int PROFILE_TOP = 238;
    private static final int PROFILE_LINES = 8;
    private static final int NAME_COLUMNS = 20;
    private static final int COUNT_COLUMNS = 11;

    private static final String PIECES = "TJZOSLI";
    static final String KEYS = "Enter: start. Left, Right and Down: move. Z and X: turn.";

    private final Listing listing;
    private final boolean runsFrames;
    private final Supplier<Scene> scene;

    ComputerView(Listing listing, boolean runsFrames, Supplier<Scene> scene) {
        super(WIDTH, HEIGHT);
        this.listing = listing;
        this.runsFrames = runsFrames;
        this.scene = scene;
    }

    /** Cells of more than a pixel get an outline. */
    static void paintWell(Canvas canvas, MemoryMap devices, int left, int top, int size) {
        for (int y = 0; y < MemoryMap.WELL_ROWS; y++) {
            for (int x = 0; x < MemoryMap.WELL_COLUMNS; x++) {
                int cell = devices.cell(x, y);
                int colour = cell == 0 ? Palette.EMPTY : Palette.of(PIECES.charAt(cell - 1));
                canvas.fillRect(left + x * size, top + y * size, size, size, colour);
                if (size > 1) {
                    int outline = cell == 0 ? Palette.GRID : Palette.outline(colour);
                    canvas.outlineRect(left + x * size, top + y * size, size, size, 1, outline);
                }
            }
        }
    }

    @Override
    public void paint(Canvas canvas) {
        Scene now = scene.get();
        boolean plays = runsFrames && now.devices().fits();
        canvas.fill(Palette.PANEL);
        if (now.devices().fits()) {
            paintWell(canvas, now.devices(), MARGIN, MARGIN, CELL);
        } else {
            HexPanel.paint(
                    canvas,
                    MARGIN,
                    MARGIN,
                    MemoryMap.WELL_ROWS * CELL / LINE,
                    now.computer().memory());
        }
        paintRegisters(canvas, now.computer());
        paintText(canvas, listing.statementAt(now.computer().get(Register.P)));
        canvas.drawText(plays ? "cycles of this frame" : "cycles so far", LEFT, PROFILE_TOP, 1, Palette.FAINT_TEXT);
        paintProfile(canvas, now.cyclesByRoutine());
        canvas.drawText(plays ? KEYS : "", MARGIN, HEIGHT - MARGIN - LETTER + 2, 1, Palette.FAINT_TEXT);
    }

    private static void paintRegisters(Canvas canvas, Computer computer) {
        int x = LEFT;
        for (Register register : Register.values()) {
            int value = computer.get(register);
            boolean isFlag = register == Register.NEGATIVE || register == Register.ZERO;
            String digits = Hex.digits(value, isFlag && value <= 1 ? 1 : 2 * register.width);
            canvas.drawText(register.label, x, MARGIN, 1, Palette.FAINT_TEXT);
            canvas.drawText(digits, x, MARGIN + LINE + 2, 2, Palette.TEXT);
            x += (2 * digits.length() + 2) * LETTER;
        }
        String cycles = "cycle " + computer.cycles();
        canvas.drawText(cycles, WIDTH - MARGIN - cycles.length() * LETTER, PROFILE_TOP, 1, Palette.FAINT_TEXT);
    }

    private void paintText(Canvas canvas, int statement) {
        canvas.fillRect(LEFT, TEXT_TOP - 4, PANEL_WIDTH, TEXT_LINES * LINE + 6, Palette.EMPTY);
        if (statement == Listing.NOWHERE) {
            canvas.drawText("Nothing was assembled at P.", LEFT + LETTER, TEXT_TOP, 1, Palette.FAINT_TEXT);
            return;
        }
        SourceSection running = listing.sectionOf(statement);
        Source source = running.getSource();
        int column = running.getStartColumn() - 1;
        int skipped = column < TEXT_COLUMNS - LETTER ? 0 : column - TEXT_COLUMNS / 2;
        int first =
                Math.max(1, Math.min(running.getStartLine() - TEXT_LINES / 2, source.getLineCount() - TEXT_LINES + 1));
        int left = LEFT + NUMBER_COLUMNS * LETTER;
        for (int line = first; line < first + TEXT_LINES && line <= source.getLineCount(); line++) {
            int y = TEXT_TOP + (line - first) * LINE;
            if (line == running.getStartLine()) {
                int length = Math.min(running.getCharLength(), TEXT_COLUMNS - (column - skipped));
                canvas.fillRect(LEFT, y - 1, PANEL_WIDTH, LINE, Palette.FLOOR);
                canvas.fillRect(
                        left + (column - skipped) * LETTER - 1, y - 1, length * LETTER + 1, LINE, Palette.of('J'));
            }
            String number = Integer.toString(line);
            canvas.drawText(number, left - (number.length() + 1) * LETTER, y, 1, Palette.FAINT_TEXT);
            paintLine(canvas, source.getCharacters(line), skipped, left, y);
        }
    }

    private static void paintLine(Canvas canvas, CharSequence line, int skipped, int left, int y) {
        boolean inComment = false;
        for (int i = 0; i < Math.min(line.length(), skipped + TEXT_COLUMNS); i++) {
            char letter = line.charAt(i);
            inComment |= letter == ';';
            if (i >= skipped && letter > ' ' && letter != '\uFEFF') {
                int colour = inComment ? Palette.FAINT_TEXT : Palette.TEXT;
                canvas.drawText(String.valueOf(letter), left + (i - skipped) * LETTER, y, 1, colour);
            }
        }
    }

    private void paintProfile(Canvas canvas, long[] cyclesByRoutine) {
        Map<String, Long> byLabel = new LinkedHashMap<>();
        for (int i = 0; i < cyclesByRoutine.length; i++) {
            if (cyclesByRoutine[i] > 0) {
                byLabel.merge(listing.routines().get(i).name(), cyclesByRoutine[i], Long::sum);
            }
        }
        List<Map.Entry<String, Long>> busiest = byLabel.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(PROFILE_LINES)
                .toList();
        int barLeft = LEFT + (NAME_COLUMNS + 1) * LETTER;
        int longestBar = PANEL_WIDTH - (NAME_COLUMNS + 1 + COUNT_COLUMNS) * LETTER;
        int y = PROFILE_TOP + LINE + 4;
        for (Map.Entry<String, Long> label : busiest) {
            String name = label.getKey();
            int bar = 1
                    + (int) (longestBar * label.getValue() / busiest.getFirst().getValue());
            canvas.drawText(name.substring(0, Math.min(name.length(), NAME_COLUMNS)), LEFT, y, 1, Palette.TEXT);
            canvas.fillRect(barLeft, y, bar, LETTER - 1, Palette.of('J'));
            canvas.drawText(label.getValue().toString(), barLeft + bar + LETTER / 2, y, 1, Palette.FAINT_TEXT);
            y += LINE;
        }
    }
}
