package pentomino.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pentomino.console.PixelFont;

/** What the help says: the program's own words, the keys of its language, and the window's chords. */
record Help(String about, String controls) {
    private static final int MOST_LINES_OF_PROSE = 8;
    private static final int FEWEST_COLUMNS = 24;
    private static final String GAP = "  ";

    /** In the largest letters that fit on one page. Pages are better than the smallest letters, if the window has the width. */
    Panel panel(int width, int height, int page) {
        int scale = 1;
        while (Panel.columnsIn(width, scale + 1) >= FEWEST_COLUMNS
                && (scale == 1 || pagesIn(width, height, scale + 1).size() == 1)) {
            scale++;
        }
        List<String> pages = pagesIn(width, height, scale);
        return new Panel(Panel.Place.CENTRE, Panel.Style.DIALOG, pages.get(page % pages.size()), OptionalInt.of(scale));
    }

    /** The text for a window of that size, in pages if it does not fit. */
    private List<String> pagesIn(int width, int height, int scale) {
        int columns = Panel.columnsIn(width, scale);
        List<String> lines = new ArrayList<>();
        // Each sentence of the controls is about other keys, and is easier to find on a line of its own.
        for (String paragraph : List.of(about, controls.replace(". ", ".\n"))) {
            if (!paragraph.isEmpty()) {
                lines.addAll(PixelFont.fold(paragraph, columns, MOST_LINES_OF_PROSE));
                lines.add("");
            }
        }
        lines.addAll(PixelFont.fold("Hold Ctrl+Shift and press", columns, MOST_LINES_OF_PROSE));
        lines.addAll(chords(columns));
        int perPage = Math.max(1, Panel.rowsIn(height, scale) - 2);
        String foot = lines.size() <= perPage ? "Esc closes this" : "Space: more  Esc: close";
        List<String> pages = new ArrayList<>();
        for (int first = 0; first < lines.size(); first += perPage) {
            pages.add(String.join("\n", lines.subList(first, Math.min(lines.size(), first + perPage))) + "\n\n" + foot);
        }
        return pages;
    }

    /** In two columns if there is room. */
    private static List<String> chords(int columns) {
        List<String> all = Arrays.stream(Hotkey.values()).map(Hotkey::helpLine).toList();
        int rows = Math.ceilDiv(all.size(), 2);
        int leftWidth = widthOf(all.subList(0, rows));
        if (leftWidth + GAP.length() + widthOf(all.subList(rows, all.size())) > columns) {
            return PixelFont.fold(String.join("\n", all), columns, Integer.MAX_VALUE);
        }
        return IntStream.range(0, rows)
                .mapToObj(row -> all.get(row)
                        + " ".repeat(leftWidth - all.get(row).length())
                        + GAP
                        + (rows + row < all.size() ? all.get(rows + row) : ""))
                .toList();
    }

    private static int widthOf(List<String> lines) {
        return lines.stream().mapToInt(String::length).max().orElse(0);
    }
}
