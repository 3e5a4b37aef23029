package pentomino.ptml.runtime;

/** The cursor, with all that it writes by: the working tile, the text colours and the transparency flag. */
public final class Pen {
    private final Video video;
    private final Allowance allowance;
    private final WorkingTile tile;

    private int x;
    private int y;
    private int layer;
    private int foreground = 1;
    private int background;
    private boolean transparent;

    Pen(Video video, Allowance allowance) {
        this.video = video;
        this.allowance = allowance;
        this.tile = new WorkingTile(video, allowance);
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
        layer = new Plane(video.selected(), index).layer();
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
        plane().line(x, y, dx, dy, Math.max(steps, 0), tile.share(transparent));
        walk(dx, dy, steps);
    }

    public void putGlyph(int glyph, int ink, int paper) {
        writeFrame(plane(), x, video.checkedFrame(glyph, ink, paper), false);
    }

    public void get() {
        Plane plane = plane();
        if (plane.contains(x, y)) {
            tile.set(plane.get(x, y));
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
            plane().move(left, top, width, height, dx, dy, transparent, allowance);
        }
    }

    public void moveCell(int dx, int dy) {
        if (!plane().contains(x, y)) {
            throw Faults.of("Cursor outside the buffer", x + "," + y);
        }
        moveBlock(x, y, 1, 1, dx, dy);
    }

    int layer() {
        return layer;
    }

    boolean isTransparent() {
        return transparent;
    }

    Plane plane() {
        return new Plane(video.selected(), layer);
    }

    void write(Tile content) {
        plane().set(x, y, content);
    }

    /** Writes a cell for each byte, or adds a frame to each cell, and moves past them. */
    void type(String text, int ink, int paper, boolean adding) {
        Plane plane = plane();
        int end = plane.column((long) x + text.length());
        for (int column = plane.column(x); column < end; column++) {
            writeFrame(plane, column, Tile.frameOf(text.charAt(column - x), ink, paper), adding);
        }
        x += text.length();
    }

    void typeGlyph(int glyph, int ink, int paper, boolean adding) {
        writeFrame(plane(), x, video.checkedFrame(glyph, ink, paper), adding);
        x++;
    }

    private void writeFrame(Plane plane, int column, int frame, boolean adding) {
        if (!plane.contains(column, y)) {
            return;
        }
        Tile old = plane.get(column, y);
        if (adding) {
            plane.set(column, y, tile.append(old, frame).withFlag(old.isEmpty() ? transparent : old.isTransparent()));
        } else {
            allowance.take(Tile.WEIGHT);
            plane.set(column, y, Tile.of(frame, transparent));
        }
    }

    private void cover(int left, int top, int width, int height, Tile content) {
        if (width > 0 && height > 0) {
            plane().fill(left, top, width, height, content);
        }
    }
}
