package pentomino.tuga.runtime.video;

import pentomino.tuga.runtime.values.Errors;

/** Bytes in rows: the pixels of a sprite, or the tiles of a map. It never changes, so machines may share it. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record ByteGrid(int width, byte[] cells) {
    public ByteGrid {
        if (cells.length == 0 || cells.length % width != 0) {
            throw Errors.of("the data must be whole rows of " + width + " bytes, but has " + cells.length);
        }
    }

    int height() {
        return cells.length / width;
    }

    int get(int x, int y) {
        return cells[y * width + x] & 0xff;
    }

    /** A copy with other cells from the first on; surplus data is ignored. */
    ByteGrid overwritten(byte[] data) {
        byte[] copy = cells.clone();
        System.arraycopy(data, 0, copy, 0, Math.min(data.length, copy.length));
        return new ByteGrid(width, copy);
    }

    void draw(Page page, long x, long y, int scaleX, int scaleY) {
        int left = Math.clamp(x, 0, Page.WIDTH);
        int right = Math.clamp(x + (long) width * scaleX, 0, Page.WIDTH);
        int bottom = Math.clamp(y + (long) height() * scaleY, 0, Page.HEIGHT);
        byte[] pixels = page.pixels();
        for (int row = Math.clamp(y, 0, Page.HEIGHT); row < bottom && left < right; row++) {
            int start = (int) (scaleY == 1 ? row - y : (row - y) / scaleY) * width;
            if (scaleX == 1) {
                System.arraycopy(cells, start + (int) (left - x), pixels, row * Page.WIDTH + left, right - left);
            } else {
                for (int column = left; column < right; column++) {
                    pixels[row * Page.WIDTH + column] = cells[start + (int) (column - x) / scaleX];
                }
            }
        }
    }
}
