package pentomino.ptml.runtime.video;

import java.util.LinkedHashMap;
import java.util.Map;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.MemoryBudget;

/** All that makes up a picture: palette, tileset, buffers and background. */
public final class Video {
    private static final int MOST_CELLS = 1 << 24;

    private final SnapshotArray.Counter snapshots = new SnapshotArray.Counter();
    private final Palette palette = new Palette(snapshots);
    private final Tileset tileset = new Tileset(snapshots);
    private final Map<String, TileBuffer> buffers = new LinkedHashMap<>();
    private final MemoryBudget memoryBudget;
    private final PtmlScreen picture;

    private TileBuffer selected;
    private int background;
    private boolean viewsChanged = true;

    public Video(Listing.Window window, MemoryBudget memoryBudget) {
        this.memoryBudget = memoryBudget;
        this.picture = new PtmlScreen(window.columns(), window.rows(), palette, tileset);
        this.selected = new TileBuffer("default", window.columns(), window.rows(), window.layers(), snapshots);
        buffers.put(selected.name(), selected);
    }

    public Palette palette() {
        return palette;
    }

    public Tileset tileset() {
        return tileset;
    }

    public TileBuffer selected() {
        return selected;
    }

    public void select(String name) {
        TileBuffer found = buffers.get(name);
        if (found == null) {
            throw Errors.notFound("Tile buffer", name, buffers.keySet());
        }
        selected = found;
    }

    public void newBuffer(String name, int columns, int rows, int layers) {
        if (columns < 1 || rows < 1 || layers < 1 || (double) columns * rows * layers > MOST_CELLS) {
            throw Errors.of("Illegal buffer size: a buffer has from 1 to " + MOST_CELLS + " cells");
        }
        memoryBudget.take(TileBuffer.sizeOf((long) columns * rows * layers));
        TileBuffer buffer = new TileBuffer(name, columns, rows, layers, snapshots);
        if (buffers.put(name, buffer) == selected) {
            selected = buffer;
        }
        viewsChanged = true;
    }

    public void setView(int x, int y, int width, int height) {
        TileBuffer.View old = selected.view();
        setView(new TileBuffer.View(x, y, width, height, old.scrollX(), old.scrollY(), old.visible()));
    }

    public void scroll(int dx, int dy) {
        TileBuffer.View old = selected.view();
        setView(new TileBuffer.View(
                old.x(), old.y(), old.width(), old.height(), old.scrollX() + dx, old.scrollY() + dy, old.visible()));
    }

    public void setVisible(boolean visible) {
        TileBuffer.View old = selected.view();
        setView(new TileBuffer.View(
                old.x(), old.y(), old.width(), old.height(), old.scrollX(), old.scrollY(), visible));
    }

    public void setBackground(int colour) {
        background = palette.get(colour);
    }

    public int background() {
        return background;
    }

    /** In the order in which they are drawn. */
    public Map<String, TileBuffer> buffers() {
        return buffers;
    }

    /** The last picture drawn. */
    public PtmlScreen picture() {
        return picture;
    }

    int checkedFrame(int glyph, int foreground, int backgroundColour) {
        return Tile.frameOf(tileset.check(glyph), Palette.check(foreground), Palette.check(backgroundColour));
    }

    /** Makes the present state the picture, without painting it. */
    public void draw(long framesBefore) {
        snapshots.advance();
        picture.setBackdrop(background, framesBefore);
        if (viewsChanged) {
            picture.arrange(buffers.values());
            viewsChanged = false;
        }
    }

    public long sizeInBytes(Object visit) {
        return buffers.values().stream()
                .mapToLong(buffer -> buffer.sizeInBytes(visit))
                .sum();
    }

    private void setView(TileBuffer.View view) {
        selected.setView(view);
        viewsChanged = true;
    }
}
