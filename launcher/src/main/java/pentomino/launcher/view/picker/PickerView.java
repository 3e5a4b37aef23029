package pentomino.launcher.view.picker;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import pentomino.console.Canvas;
import pentomino.console.PixelFont;
import pentomino.console.Placement;
import pentomino.console.Screen;

/** Paints the picker, and knows which rows are in view. */
final class PickerView implements Screen {
    static final int ROWS = 6;

    private static final int WIDTH = 640;
    private static final int HEADER = 44;
    private static final int ROW_HEIGHT = 64;
    private static final int FOOTER = 22;
    private static final int MARGIN = 12;
    private static final int THUMBNAIL_WIDTH = 88;
    private static final int THUMBNAIL_HEIGHT = 56;
    private static final int TEXT_LEFT = 2 * MARGIN + THUMBNAIL_WIDTH;
    private static final int COLUMNS = (WIDTH - TEXT_LEFT - MARGIN) / PixelFont.SIZE;

    private static final int BACKGROUND = 0x15171e;
    private static final int BAR = 0x0c0d12;
    private static final int SELECTED = 0x2a3148;
    private static final int TEXT = 0xf2f2f2;
    private static final int DIM = 0x9aa3b8;
    private static final int[] COLOURS = {0x04e6ff, 0xffde00, 0x68ff06, 0xff7308, 0xd06bff, 0xff5c7a, 0x5aa2ff};
    private static final List<String> LOGO = List.of(".##", "##.", ".#.");

    private final ProgramList programs;
    private final List<String> languages;
    private final Map<ProgramList.Entry, Optional<Canvas>> thumbnails;
    private int selected;
    private volatile int firstShown;

    PickerView(ProgramList programs, Map<ProgramList.Entry, Optional<Canvas>> thumbnails) {
        this.programs = programs;
        this.languages = programs.entries().stream()
                .map(ProgramList.Entry::language)
                .distinct()
                .toList();
        this.thumbnails = thumbnails;
    }

    /** Shrinks by averaging, so that thin lines stay visible. A small picture is first enlarged, to fill the room. */
    static Canvas thumbnailOf(Canvas picture) {
        if (picture.width() < THUMBNAIL_WIDTH && picture.height() < THUMBNAIL_HEIGHT) {
            Canvas larger = new Canvas(2 * picture.width(), 2 * picture.height());
            larger.draw(picture, 0, 0, larger.width(), larger.height());
            return thumbnailOf(larger);
        }
        Placement place = Placement.of(picture.width(), picture.height(), THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
        Canvas thumbnail = new Canvas(THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
        int span = (int) Math.ceil(1 / place.scale());
        for (int y = place.top(); y < place.top() + place.height(); y++) {
            for (int x = place.left(); x < place.left() + place.width(); x++) {
                int colour = 0;
                for (int i = 0; i < span * span; i++) {
                    int sample = picture.get(
                            Math.min(place.viewX(x) + i % span, picture.width() - 1),
                            Math.min(place.viewY(y) + i / span, picture.height() - 1));
                    colour = Canvas.mix(colour, sample, 1.0 / (i + 1));
                }
                thumbnail.set(x, y, colour);
            }
        }
        return thumbnail;
    }

    /** The same view of a newer list. */
    PickerView withPrograms(ProgramList newer) {
        int index = newer.entries().stream()
                .map(ProgramList.Entry::file)
                .toList()
                .indexOf(programs.entries().get(selected).file());
        PickerView view = new PickerView(newer, thumbnails);
        view.firstShown = firstShown;
        view.select(index < 0 ? selected : index);
        return view;
    }

    ProgramList programs() {
        return programs;
    }

    int selected() {
        return selected;
    }

    int firstShown() {
        return firstShown;
    }

    void select(int index) {
        selected = Math.clamp(index, 0, programs.entries().size() - 1);
        int first = Math.clamp(firstShown, selected - ROWS + 1, selected);
        firstShown = first;
    }

    OptionalInt indexAt(int y) {
        int row = Math.floorDiv(y - HEADER, ROW_HEIGHT);
        return row >= 0 && row < rowsShown() ? OptionalInt.of(firstShown + row) : OptionalInt.empty();
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public int height() {
        return HEADER + ROWS * ROW_HEIGHT + FOOTER;
    }

    @Override
    public void paint(Canvas canvas) {
        canvas.fill(BACKGROUND);
        paintHeader(canvas);
        for (int row = 0; row < rowsShown(); row++) {
            paintRow(canvas, firstShown + row, HEADER + row * ROW_HEIGHT);
        }
        canvas.fillRect(0, height() - FOOTER, WIDTH, FOOTER, BAR);
        canvas.drawText("Arrows choose  Enter runs  Esc quits", MARGIN, height() - 15, 1, DIM);
    }

    private int rowsShown() {
        return Math.min(ROWS, programs.entries().size() - firstShown);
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
        drawRightAligned(canvas, (selected + 1) + " of " + programs.entries().size(), 18, DIM);
    }

    private void paintRow(Canvas canvas, int index, int top) {
        ProgramList.Entry entry = programs.entries().get(index);
        int colour = COLOURS[languages.indexOf(entry.language()) % COLOURS.length];
        if (index == selected) {
            canvas.fillRect(0, top, WIDTH, ROW_HEIGHT, SELECTED);
            canvas.fillRect(0, top, 4, ROW_HEIGHT, colour);
        }
        canvas.fillRect(MARGIN, top + 4, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT, BAR);
        thumbnails
                .getOrDefault(entry, Optional.empty())
                .ifPresent(picture -> canvas.draw(picture, MARGIN, top + 4, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT));
        String name = programs.folder().relativize(entry.file()).toString();
        int room = COLUMNS - entry.language().length() - 2;
        canvas.drawText(
                name.length() > room ? "…" + name.substring(name.length() - room + 1) : name,
                TEXT_LEFT,
                top + 10,
                1,
                TEXT);
        drawRightAligned(canvas, entry.language(), top + 10, colour);
        List<String> lines = PixelFont.fold(entry.description(), COLUMNS, 3);
        for (int i = 0; i < lines.size(); i++) {
            canvas.drawText(lines.get(i), TEXT_LEFT, top + 26 + 11 * i, 1, DIM);
        }
    }

    private static void drawRightAligned(Canvas canvas, String text, int y, int colour) {
        canvas.drawText(text, WIDTH - MARGIN - text.length() * PixelFont.SIZE, y, 1, colour);
    }
}
