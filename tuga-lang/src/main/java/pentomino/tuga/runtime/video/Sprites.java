package pentomino.tuga.runtime.video;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.Operands;

/** The sprite dictionary, and the one map of tiles. */
public final class Sprites {
    public static final int COUNT = 256;
    public static final int LONGEST_SIDE = 255;

    private final @Nullable ByteGrid[] sprites = new ByteGrid[COUNT];
    private @Nullable ByteGrid map;
    private int latestSized = -1;

    public void define(int number, ByteGrid sprite) {
        sprites[number] = sprite;
    }

    public void defineBlank(int number, int width, int height) {
        define(number, new ByteGrid(width, new byte[width * height]));
        latestSized = number;
    }

    /** Overwrites the sprite that was last made blank. */
    public void overwrite(byte[] pixels) {
        ByteGrid sprite = latestSized < 0 ? null : sprites[latestSized];
        if (sprite == null) {
            throw Errors.of("DEFSPRITE with hex alone needs a SIZESPRITE before it");
        }
        define(latestSized, sprite.overwritten(pixels));
    }

    /** Defines all the sprites of an AppVar, or none. */
    public void load(int first, byte[] body, String file) {
        List<ByteGrid> loaded = new ArrayList<>();
        int at = 0;
        while (at < body.length) {
            int width = body[at] & 0xff;
            int size = at + 1 < body.length ? width * (body[at + 1] & 0xff) : 0;
            if (size == 0 || at + 2 + size > body.length) {
                throw Errors.of(file + " is damaged: its sprite " + loaded.size() + " is empty or cut short");
            }
            loaded.add(new ByteGrid(width, Arrays.copyOfRange(body, at + 2, at + 2 + size)));
            at += 2 + size;
        }
        if (first + loaded.size() > COUNT) {
            throw Errors.of(
                    "the " + loaded.size() + " sprites of " + file + " do not fit from number " + first + " on");
        }
        for (int i = 0; i < loaded.size(); i++) {
            define(first + i, loaded.get(i));
        }
    }

    public void defineMap(ByteGrid tiles) {
        map = tiles;
    }

    public void draw(Page page, int number, long x, long y, int scaleX, int scaleY) {
        ByteGrid sprite = sprites[Math.floorMod(number, COUNT)];
        if (sprite != null) {
            sprite.draw(page, x, y, scaleX, scaleY);
        }
    }

    /** Takes x, y, the first column and row, and the counts of columns and rows. */
    public void drawMap(Page page, Operands view) {
        ByteGrid tiles = map;
        ByteGrid cell = sprites[0];
        if (tiles == null || cell == null) {
            throw Errors.of(
                    tiles == null
                            ? "there is no map: define one with DEFTILEMAP"
                            : "there is no sprite 0, whose size is the map's grid");
        }
        int firstColumn = view.whole(2);
        int firstRow = view.whole(3);
        long left = view.whole(0) - (long) firstColumn * cell.width();
        long top = view.whole(1) - (long) firstRow * cell.height();
        int endColumn = Math.min(tiles.width(), firstColumn + view.whole(4, tiles.width()));
        int endRow = Math.min(tiles.height(), firstRow + view.whole(5, tiles.height()));
        for (int row = Math.max(0, firstRow); row < endRow; row++) {
            for (int column = Math.max(0, firstColumn); column < endColumn; column++) {
                long x = left + (long) column * cell.width();
                draw(page, tiles.get(column, row), x, top + (long) row * cell.height(), 1, 1);
            }
            TruffleSafepoint.poll(null);
        }
    }

    public void reset() {
        Arrays.fill(sprites, null);
        map = null;
        latestSized = -1;
    }
}
