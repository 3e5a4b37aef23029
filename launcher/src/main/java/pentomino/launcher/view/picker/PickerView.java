package pentomino.launcher.view.picker;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pentomino.console.Canvas;
import pentomino.console.FixedScreen;
import pentomino.console.PixelFont;
import pentomino.launcher.context.ContextOptions;

/** Paints the picker, and knows which rows are in view. */
final class PickerView extends FixedScreen {
    static final int ROWS = 6;

    private static final int WIDTH = 640;
    private static final int HEADER = 44;
    private static final int ROW_HEIGHT = 64;
    private static final int HEADING_HEIGHT = 20;
    private static final int LIST_HEIGHT = ROWS * ROW_HEIGHT;
    private static final int FOOTER = 22;
    private static final int MARGIN = 12;
    private static final int TEXT_LEFT = 2 * MARGIN + Thumbnail.WIDTH;
    private static final int COLUMNS = (WIDTH - TEXT_LEFT - MARGIN) / PixelFont.SIZE;
    private static final int DESCRIPTION_LINES = 3;

    private static final int BACKGROUND = 0x15171e;
    private static final int BAR = 0x0c0d12;
    private static final int SELECTED = 0x2a3148;
    private static final int TEXT = 0xf2f2f2;
    private static final int DIM = 0x9aa3b8;
    private static final int ERROR = 0xff6b6b;
    private static final int[] COLOURS = {0x04e6ff, 0xffde00, 0x68ff06, 0xff7308, 0xd06bff, 0x5aa2ff, 0xff5c7a};
    private static final List<String> LOGO = List.of(".##", "##.", ".#.");

    private final Thumbnails thumbnails;
    private volatile Selection selection;
    /** Where each shown row starts, and how far the list is scrolled, in pixels from the list's top. */
    private int[] tops;

    private int scroll;

    PickerView(Selection selection, Thumbnails thumbnails) {
        super(WIDTH, HEADER + LIST_HEIGHT + FOOTER);
        this.selection = selection;
        this.thumbnails = thumbnails;
        this.tops = topsOf(selection);
    }

    Selection selection() {
        return selection;
    }

    /** Scrolls as little as brings the chosen row into view, with its heading. */
    void show(Selection next) {
        selection = next;
        tops = topsOf(next);
        if (tops.length > 0) {
            int top = tops[next.index()];
            int furthest = Math.max(0, tops[tops.length - 1] + ROW_HEIGHT - LIST_HEIGHT);
            scroll = Math.min(
                    furthest,
                    Math.clamp(scroll, top + ROW_HEIGHT - LIST_HEIGHT, top - headingAbove(next, next.index())));
        }
    }

    /** All programs, those around the chosen one first. Any thread may ask. */
    List<ProgramList.Entry> entriesInViewFirst() {
        Selection now = selection;
        return Stream.concat(
                        now.shown().stream().skip(Math.max(0, now.index() - ROWS)), now.programs().entries().stream())
                .toList();
    }

    OptionalInt indexAt(int y) {
        int inList = y - HEADER + scroll;
        return IntStream.range(0, tops.length)
                .filter(i ->
                        y >= HEADER && y < HEADER + LIST_HEIGHT && inList >= tops[i] && inList < tops[i] + ROW_HEIGHT)
                .findFirst();
    }

    @Override
    public void paint(Canvas canvas) {
        canvas.fill(BACKGROUND);
        for (int i = 0; i < tops.length; i++) {
            if (tops[i] + ROW_HEIGHT > scroll && tops[i] - HEADING_HEIGHT < scroll + LIST_HEIGHT) {
                paintRow(canvas, i, HEADER + tops[i] - scroll);
            }
        }
        if (tops.length == 0) {
            canvas.drawText("No program matches", MARGIN, HEADER + 2 * MARGIN, 1, DIM);
        }
        paintHeader(canvas);
        canvas.fillRect(0, height() - FOOTER, WIDTH, FOOTER, BAR);
        String escape = selection.filter().isEmpty() ? "Esc quits" : "Esc shows all";
        canvas.drawText("Type to filter  Arrows choose  Enter runs  " + escape, MARGIN, height() - 15, 1, DIM);
    }

    /** A language has the same colour in every folder. */
    static int colourOf(String language) {
        return COLOURS[Math.floorMod(ContextOptions.languages().indexOf(language), COLOURS.length)];
    }

    private static int[] topsOf(Selection selection) {
        int[] tops = new int[selection.shown().size()];
        for (int i = 0; i < tops.length; i++) {
            tops[i] = (i == 0 ? 0 : tops[i - 1] + ROW_HEIGHT) + headingAbove(selection, i);
        }
        return tops;
    }

    /** The heading's height. A folder with a single group needs none. */
    private static int headingAbove(Selection selection, int index) {
        List<ProgramList.Entry> all = selection.programs().entries();
        List<ProgramList.Entry> shown = selection.shown();
        boolean startsGroup = index == 0
                || !shown.get(index - 1).group().equals(shown.get(index).group());
        return startsGroup && !all.getFirst().group().equals(all.getLast().group()) ? HEADING_HEIGHT : 0;
    }

    private void paintHeader(Canvas canvas) {
        canvas.fillRect(0, 0, WIDTH, HEADER, BAR);
        for (int y = 0; y < LOGO.size(); y++) {
            for (int x = 0; x < LOGO.size(); x++) {
                if (LOGO.get(y).charAt(x) == '#') {
                    canvas.fillRect(MARGIN + 9 * x, 9 + 9 * y, 8, 8, COLOURS[(x + 2 * y) % COLOURS.length]);
                }
            }
        }
        canvas.drawText("Pentomino", 4 * MARGIN, 14, 2, TEXT);
        if (!selection.filter().isEmpty()) {
            canvas.drawText("Filter: " + selection.filter() + "_", 18 * MARGIN, 18, 1, TEXT);
        }
        drawRightAligned(canvas, Math.min(selection.index() + 1, tops.length) + " of " + tops.length, 18, DIM);
    }

    private void paintRow(Canvas canvas, int index, int top) {
        ProgramList.Entry entry = selection.shown().get(index);
        int colour = colourOf(entry.language());
        if (headingAbove(selection, index) > 0) {
            String heading = entry.group().toUpperCase(Locale.ROOT);
            int right = 2 * MARGIN + heading.length() * PixelFont.SIZE;
            canvas.drawText(heading, MARGIN, top - 13, 1, entry.isGame() ? TEXT : colour);
            canvas.fillRect(right, top - 10, WIDTH - MARGIN - right, 1, DIM);
        }
        if (index == selection.index()) {
            canvas.fillRect(0, top, WIDTH, ROW_HEIGHT, SELECTED);
            canvas.fillRect(0, top, 4, ROW_HEIGHT, colour);
        }
        Optional<Thumbnail> thumbnail = thumbnails.of(entry);
        canvas.fillRect(MARGIN, top + 2, Thumbnail.WIDTH, Thumbnail.HEIGHT, BAR);
        thumbnail
                .flatMap(Thumbnail::picture)
                .ifPresent(picture -> canvas.draw(picture, MARGIN, top + 2, Thumbnail.WIDTH, Thumbnail.HEIGHT));
        String name = selection.nameOf(entry);
        int room = COLUMNS - entry.language().length() - 2;
        canvas.drawText(
                name.length() > room ? "…" + name.substring(name.length() - room + 1) : name,
                TEXT_LEFT,
                top + 10,
                1,
                TEXT);
        drawRightAligned(canvas, entry.language(), top + 10, colour);
        Optional<String> error = thumbnail.flatMap(Thumbnail::error);
        if (error.isPresent()) {
            canvas.fillRect(MARGIN, top + 2, 20, 20, ERROR);
            canvas.drawText("!", MARGIN + 3, top + 5, 2, BAR);
        }
        List<String> lines =
                PixelFont.fold(error.map("error: "::concat).orElse(entry.description()), COLUMNS, DESCRIPTION_LINES);
        for (int i = 0; i < lines.size(); i++) {
            canvas.drawText(lines.get(i), TEXT_LEFT, top + 26 + 11 * i, 1, error.isPresent() ? ERROR : DIM);
        }
    }

    private static void drawRightAligned(Canvas canvas, String text, int y, int colour) {
        canvas.drawText(text, WIDTH - MARGIN - text.length() * PixelFont.SIZE, y, 1, colour);
    }
}
