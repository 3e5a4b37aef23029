package pentomino.ptml.runtime;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Layers of cells, and where on the screen they show. */
public final class TileBuffer {
    /** The place on the screen, and the buffer's cell that shows at its top left. */
    record View(int x, int y, int width, int height, int scrollX, int scrollY, boolean visible) {}

    private final String name;
    private final int columns;
    private final int rows;
    private final int layers;

    /** Layer by layer and row by row; null is an empty cell. */
    private final Afterimage<@Nullable Tile[]> cells;

    private View view;

    TileBuffer(String name, int columns, int rows, int layers, Afterimage.Shutter shutter) {
        this.name = name;
        this.columns = columns;
        this.rows = rows;
        this.layers = layers;
        this.cells = new Afterimage<@Nullable Tile[]>(shutter, Tile[]::new, columns * rows * layers);
        this.view = new View(0, 0, columns, rows, 0, 0, true);
    }

    /** The bytes that so many cells take, with their afterimage and without their tiles. */
    static long weightOf(long cellCount) {
        return 2 * Integer.BYTES * cellCount;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    int layers() {
        return layers;
    }

    String name() {
        return name;
    }

    View view() {
        return view;
    }

    void setView(View view) {
        this.view = view;
    }

    int indexOf(int layer, int x, int y) {
        return (layer * rows + y) * columns + x;
    }

    Tile cell(int index) {
        return Objects.requireNonNullElse(cells.live()[index], Tile.EMPTY);
    }

    @Nullable
    Tile drawnCell(int index) {
        return cells.drawnAt(index)[index];
    }

    void set(int index, Tile tile) {
        cells.edit(index, index + 1)[index] = tile;
    }

    void fill(int from, int to, Tile tile) {
        Arrays.fill(cells.edit(from, to), from, to, tile);
    }

    void clear() {
        fill(0, columns * rows * layers, Tile.EMPTY);
    }

    long weigh(Object weighing) {
        long bytes = weightOf(cells.live().length);
        for (Tile tile : cells.live()) {
            bytes += tile == null ? 0 : tile.weigh(weighing);
        }
        return bytes;
    }
}
