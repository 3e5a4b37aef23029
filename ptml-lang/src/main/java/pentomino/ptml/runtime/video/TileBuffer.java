package pentomino.ptml.runtime.video;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Layers of cells, and where on the screen they show. */
public final class TileBuffer {
    /** The place on the screen, and the buffer's cell that shows at its top left. */
    public record View(int x, int y, int width, int height, int scrollX, int scrollY, boolean visible) {}

    private final String name;
    private final int columns;
    private final int rows;
    private final int layers;

    /** Layer by layer and row by row; null is an empty cell. */
    private final SnapshotArray<@Nullable Tile[]> cells;

    private View view;

    TileBuffer(String name, int columns, int rows, int layers, SnapshotArray.Counter snapshots) {
        this.name = name;
        this.columns = columns;
        this.rows = rows;
        this.layers = layers;
        this.cells = new SnapshotArray<@Nullable Tile[]>(snapshots, Tile[]::new, columns * rows * layers);
        this.view = new View(0, 0, columns, rows, 0, 0, true);
    }

    /** The bytes that so many cells take, with their snapshot and without their tiles. */
    static long sizeOf(long cellCount) {
        return 2 * Integer.BYTES * cellCount;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int layers() {
        return layers;
    }

    public String name() {
        return name;
    }

    public View view() {
        return view;
    }

    void setView(View view) {
        this.view = view;
    }

    int indexOf(int layer, int x, int y) {
        return (layer * rows + y) * columns + x;
    }

    public Tile cell(int index) {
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

    long sizeInBytes(Object visit) {
        long bytes = sizeOf(cells.live().length);
        for (Tile tile : cells.live()) {
            bytes += tile == null ? 0 : tile.sizeInBytes(visit);
        }
        return bytes;
    }
}
