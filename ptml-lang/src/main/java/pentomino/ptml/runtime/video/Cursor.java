package pentomino.ptml.runtime.video;

import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.MemoryBudget;

/** The cursor, with all that it writes by: the working tile, the text colours and the transparency flag. */
public final class Cursor {
    private final Video video;
    private final MemoryBudget memoryBudget;
    private final WorkingTile tile;

    private int x;
    private int y;
    private int layer;
    private int foreground = 1;
    private int background;
    private boolean transparent;

    public Cursor(Video video, MemoryBudget memoryBudget) {
        this.video = video;
        this.memoryBudget = memoryBudget;
        this.tile = new WorkingTile(video, memoryBudget);
    }

    public WorkingTile tile() {
        return tile;
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public int foreground() {
        return foreground;
    }

    public int background() {
        return background;
    }

    public void locate(int newX, int newY) {
        x = newX;
        y = newY;
    }

    public void move(int dx, int dy) {
        locate(x + dx, y + dy);
    }

    /** Takes steps of -1, 0 or 1 each way; none if the count is negative. */
    public void walk(int dx, int dy, int steps) {
        move(dx * Math.max(steps, 0), dy * Math.max(steps, 0));
    }

    public void selectLayer(int index) {
        layer = new Layer(video.selected(), index).layer();
    }

    public void setColours(int newForeground, int newBackground) {
        Palette.check(newForeground);
        background = Palette.check(newBackground);
        foreground = newForeground;
    }

    public void setTransparent(boolean transparent) {
        this.transparent = transparent;
    }

    public void put() {
        write(tile.share(transparent));
    }

    /** Puts the tile at the cursor and after each step. */
    public void putLine(int dx, int dy, int steps) {
        currentLayer().line(x, y, dx, dy, Math.max(steps, 0), tile.share(transparent));
        walk(dx, dy, steps);
    }

    public void putGlyph(int glyph, int ink, int paper) {
        writeFrame(currentLayer(), x, video.checkedFrame(glyph, ink, paper), false);
    }

    public void get() {
        Layer target = currentLayer();
        if (target.contains(x, y)) {
            tile.set(target.get(x, y));
        }
    }

    public void delete() {
        write(Tile.EMPTY);
    }

    public void fill(int left, int top, int width, int height) {
        cover(left, top, width, height, tile.share(transparent));
    }

    public void fillLayer() {
        fill(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    public void clear(int left, int top, int width, int height) {
        cover(left, top, width, height, Tile.EMPTY);
    }

    public void clearLayer() {
        clear(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    public void clearBuffer() {
        video.selected().clear();
        locate(0, 0);
    }

    public void moveBlock(int left, int top, int width, int height, int dx, int dy) {
        if (width > 0 && height > 0) {
            currentLayer().move(left, top, width, height, dx, dy, transparent, memoryBudget);
        }
    }

    public void moveCell(int dx, int dy) {
        if (!currentLayer().contains(x, y)) {
            throw Errors.of("Cursor outside the buffer", x + "," + y);
        }
        moveBlock(x, y, 1, 1, dx, dy);
    }

    public int layer() {
        return layer;
    }

    public boolean isTransparent() {
        return transparent;
    }

    public Layer currentLayer() {
        return new Layer(video.selected(), layer);
    }

    public void write(Tile content) {
        currentLayer().set(x, y, content);
    }

    /** Writes a cell for each byte, or adds a frame to each cell, and moves past them. */
    public void type(String text, int ink, int paper, boolean adding) {
        Layer target = currentLayer();
        int end = target.column((long) x + text.length());
        for (int column = target.column(x); column < end; column++) {
            writeFrame(target, column, Tile.frameOf(text.charAt(column - x), ink, paper), adding);
        }
        x += text.length();
    }

    void typeGlyph(int glyph, int ink, int paper, boolean adding) {
        writeFrame(currentLayer(), x, video.checkedFrame(glyph, ink, paper), adding);
        x++;
    }

    private void writeFrame(Layer target, int column, int frame, boolean adding) {
        if (!target.contains(column, y)) {
            return;
        }
        Tile old = target.get(column, y);
        if (adding) {
            target.set(column, y, tile.append(old, frame).withFlag(old.isEmpty() ? transparent : old.isTransparent()));
        } else {
            memoryBudget.take(Tile.BYTES);
            target.set(column, y, Tile.of(frame, transparent));
        }
    }

    private void cover(int left, int top, int width, int height, Tile content) {
        if (width > 0 && height > 0) {
            currentLayer().fill(left, top, width, height, content);
        }
    }
}
