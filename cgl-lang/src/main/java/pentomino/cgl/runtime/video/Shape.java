package pentomino.cgl.runtime.video;

import java.util.ArrayList;
import java.util.List;

/** A shape as strips of up to 64 cells, each a mask of the cells that it paints and one of those that are black. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Shape(Strip[] strips, int width, int height) {
    /** Bit 0 is the cell at (x, y) of the shape, and higher bits lie to its right. */
    record Strip(int x, int y, long painted, long black) {}

    public Shape(List<String> rows) {
        List<Strip> found = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x += Long.SIZE) {
                found.add(strip(rows.get(y), x, y));
            }
        }
        Strip[] painting = found.stream().filter(strip -> strip.painted() != 0).toArray(Strip[]::new);
        this(painting, rows.stream().mapToInt(String::length).max().orElse(0), rows.size());
    }

    private static Strip strip(String row, int x, int y) {
        long painted = 0;
        long black = 0;
        for (int bit = 0; bit < Long.SIZE && x + bit < row.length(); bit++) {
            char cell = row.charAt(x + bit);
            painted |= cell == '.' ? 0 : 1L << bit;
            black |= cell == '#' ? 1L << bit : 0;
        }
        return new Strip(x, y, painted, black);
    }
}
