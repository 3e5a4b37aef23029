package pentomino.ptml.runtime.video;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import pentomino.console.Canvas;
import pentomino.console.FixedScreen;

/** The last picture drawn, which is painted from {@linkplain SnapshotArray snapshots} when someone wants to see it. */
public final class PtmlScreen extends FixedScreen {
    private static final int SIDE = Tileset.SIDE;
    private static final int FRAMES_PER_ANIMATION_STEP = 18;

    private record Shown(TileBuffer buffer, TileBuffer.View view) {}

    private final int columns;
    private final int rows;
    private final Palette palette;
    private final Tileset tileset;
    private final List<Shown> shown = new ArrayList<>();

    private int background;
    private long framesBefore;

    PtmlScreen(int columns, int rows, Palette palette, Tileset tileset) {
        super(columns * SIDE, rows * SIDE);
        this.columns = columns;
        this.rows = rows;
        this.palette = palette;
        this.tileset = tileset;
    }

    void setBackdrop(int backgroundRgb, long frames) {
        background = backgroundRgb;
        framesBefore = frames;
    }

    void arrange(Collection<TileBuffer> buffers) {
        shown.clear();
        for (TileBuffer buffer : buffers) {
            if (buffer.view().visible()) {
                shown.add(new Shown(buffer, buffer.view()));
            }
        }
    }

    /** Lets one frame pass after the program has ended. */
    public void animate() {
        framesBefore++;
    }

    @Override
    public void paint(Canvas canvas) {
        canvas.fill(background);
        shown.forEach(each -> paint(each.buffer(), each.view(), canvas.pixels()));
    }

    private void paint(TileBuffer buffer, TileBuffer.View view, int[] pixels) {
        long originX = (long) view.x() - view.scrollX();
        long originY = (long) view.y() - view.scrollY();
        int left = Math.clamp(Math.max(view.x(), originX), 0, columns);
        int top = Math.clamp(Math.max(view.y(), originY), 0, rows);
        int right = Math.clamp(Math.min((long) view.x() + view.width(), originX + buffer.columns()), 0, columns);
        int bottom = Math.clamp(Math.min((long) view.y() + view.height(), originY + buffer.rows()), 0, rows);
        long step = framesBefore / FRAMES_PER_ANIMATION_STEP;
        for (int layer = 0; layer < buffer.layers(); layer++) {
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    Tile tile = buffer.drawnCell(buffer.indexOf(layer, (int) (x - originX), (int) (y - originY)));
                    if (tile != null && !tile.isEmpty()) {
                        int frame = tile.frame((int) (step % tile.frameCount()));
                        paintCell(frame, tile.isTransparent(), pixels, (y * width() + x) * SIDE);
                    }
                }
            }
        }
    }

    private void paintCell(int frame, boolean transparent, int[] pixels, int corner) {
        long glyph = tileset.drawn(Tile.Part.GLYPH.of(frame));
        int ink = palette.drawn(Tile.Part.FOREGROUND.of(frame));
        int paper = palette.drawn(Tile.Part.BACKGROUND.of(frame));
        // In halves, since a long is slow in a browser.
        int bits = (int) (glyph >>> Integer.SIZE);
        for (int row = 0; row < SIDE; row++) {
            bits = row == SIDE / 2 ? (int) glyph : bits;
            int start = corner + row * width();
            for (int i = start; i < start + SIDE; i++, bits <<= 1) {
                pixels[i] = bits < 0 ? ink : transparent ? pixels[i] : paper;
            }
        }
    }
}
