package pentomino.ptml.runtime;

import java.util.LinkedHashMap;
import java.util.Map;
import pentomino.ptml.parser.Listing;

/** All that makes up a picture: palette, tileset, buffers and background. */
public final class Video {
    private static final int MOST_CELLS = 1 << 24;

    private final Afterimage.Shutter shutter = new Afterimage.Shutter();
    private final Palette palette = new Palette(shutter);
    private final Tileset tileset = new Tileset(shutter);
    private final Map<String, TileBuffer> buffers = new LinkedHashMap<>();
    private final Allowance allowance;
    private final Picture picture;

    private TileBuffer selected;
    private int background;
    private boolean viewsChanged = true;

    Video(Listing.Window window, Allowance allowance) {
        this.allowance = allowance;
        this.picture = new Picture(window.columns(), window.rows(), palette, tileset);
        this.selected = new TileBuffer("default", window.columns(), window.rows(), window.layers(), shutter);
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
            throw Faults.notFound("Tile buffer", name, buffers.keySet());
        }
        selected = found;
    }

    public void newBuffer(String name, int columns, int rows, int layers) {
        if (columns < 1 || rows < 1 || layers < 1 || (double) columns * rows * layers > MOST_CELLS) {
            throw Faults.of("Illegal buffer size: a buffer has from 1 to " + MOST_CELLS + " cells");
        }
        allowance.take(TileBuffer.weightOf((long) columns * rows * layers));
        TileBuffer buffer = new TileBuffer(name, columns, rows, layers, shutter);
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

    int background() {
        return background;
    }

    /** In the order in which they are drawn. */
    Map<String, TileBuffer> buffers() {
        return buffers;
    }

    /** The last picture drawn. */
    Picture picture() {
        return picture;
    }

    int checkedFrame(int glyph, int foreground, int backgroundColour) {
        return Tile.frameOf(tileset.check(glyph), Palette.check(foreground), Palette.check(backgroundColour));
    }

    /** Makes the present state the picture, without painting it. */
    void draw(long framesBefore) {
        shutter.click();
        picture.expose(background, framesBefore);
        if (viewsChanged) {
            picture.arrange(buffers.values());
            viewsChanged = false;
        }
    }

    long weigh(Object weighing) {
        return buffers.values().stream()
                .mapToLong(buffer -> buffer.weigh(weighing))
                .sum();
    }

    private void setView(TileBuffer.View view) {
        selected.setView(view);
        viewsChanged = true;
    }
}
