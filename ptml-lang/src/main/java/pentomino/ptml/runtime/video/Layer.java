package pentomino.ptml.runtime.video;

import pentomino.ptml.parser.Bytes;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.MemoryBudget;

/** One layer of a buffer. What falls outside it is dropped, at no cost however far that is. */
public record Layer(TileBuffer buffer, int layer) {
    public Layer {
        if (layer < 0 || layer >= buffer.layers()) {
            throw Errors.of("Invalid layer index for buffer " + Bytes.decode(buffer.name()) + ": " + layer);
        }
    }

    boolean contains(long x, long y) {
        return x >= 0 && x < buffer.columns() && y >= 0 && y < buffer.rows();
    }

    /** The cell must be inside. */
    Tile get(int x, int y) {
        return buffer.cell(buffer.indexOf(layer, x, y));
    }

    void set(long x, long y, Tile tile) {
        if (contains(x, y)) {
            buffer.set(buffer.indexOf(layer, (int) x, (int) y), tile);
        }
    }

    public void fill(long x, long y, long width, long height, Tile tile) {
        int left = column(x);
        int right = column(x + width);
        int top = row(y);
        int bottom = row(y + height);
        if (right - left == buffer.columns() && top < bottom) {
            buffer.fill(buffer.indexOf(layer, 0, top), buffer.indexOf(layer, 0, bottom), tile);
            return;
        }
        for (int row = top; row < bottom && left < right; row++) {
            buffer.fill(buffer.indexOf(layer, left, row), buffer.indexOf(layer, right, row), tile);
        }
    }

    /** Writes a cell, and one more for each step. A step is -1, 0 or 1 each way, and not 0 both ways. */
    void line(int x, int y, int dx, int dy, int steps, Tile tile) {
        long first = Math.max(stepsToEnter(x, dx, buffer.columns()), stepsToEnter(y, dy, buffer.rows()));
        for (long i = first; i <= steps && contains(x + i * dx, y + i * dy); i++) {
            set(x + i * dx, y + i * dy, tile);
        }
    }

    /** Moves a rectangle, whose tiles all get the flag. */
    void move(int x, int y, int width, int height, int dx, int dy, boolean transparent, MemoryBudget memoryBudget) {
        int left = column(x);
        int top = row(y);
        int across = column((long) x + width) - left;
        int count = across * (row((long) y + height) - top);
        Tile[] lifted = new Tile[count];
        Tile previous = Tile.EMPTY;
        Tile flagged = previous;
        for (int i = 0; i < count; i++) {
            Tile tile = get(left + i % across, top + i / across);
            if (tile != previous) {
                previous = tile;
                flagged = tile.withFlag(transparent);
                memoryBudget.take(flagged == tile ? 0 : Tile.BYTES);
            }
            lifted[i] = flagged;
        }
        fill(x, y, width, height, Tile.EMPTY);
        fill((long) x + dx, (long) y + dy, width, height, Tile.EMPTY);
        for (int i = 0; i < count; i++) {
            set((long) dx + left + i % across, (long) dy + top + i / across, lifted[i]);
        }
    }

    /** The nearest boundary between columns. */
    int column(long x) {
        return Math.clamp(x, 0, buffer.columns());
    }

    private int row(long y) {
        return Math.clamp(y, 0, buffer.rows());
    }

    private static long stepsToEnter(long position, int direction, int size) {
        return Math.max(0, direction > 0 ? -position : direction < 0 ? position - (size - 1) : 0);
    }
}
