package pentomino.tetromino.runtime.video;

import pentomino.tetromino.parser.Box;

/**
 * Where cells are in a picture.
 *
 * @param scale pixels for each cell
 * @param originX the left edge of column 0
 * @param originY the surface of the floor
 */
record Camera(double scale, double originX, double originY) {
    private static final double SMALLEST_SCALE = 1e-8;
    private static final double LARGEST_SCALE = 128;
    /** Far outside any picture, and still safe to add up. */
    private static final int FAR = 1 << 24;

    /** The scale at which a box just fits: a whole number, which makes all cells alike, unless that wastes much room. */
    static double scaleToFit(Box box, int width, int height, int largest) {
        double scale = Math.min(
                largest, Math.min((double) width / (double) box.width(), (double) height / (double) box.height()));
        return scale >= 2 ? Math.floor(scale) : scale;
    }

    /** Puts a box at the bottom of an area, in the middle. */
    static Camera showing(Box box, Area area, double scale) {
        double left = Math.floor(area.x() + (area.width() - (double) box.width() * scale) / 2);
        return new Camera(scale, left - (double) box.left() * scale, area.bottom() + (double) box.bottom() * scale);
    }

    /** The left edge of a column. */
    int pixelX(long column) {
        return pixel(originX + (double) column * scale);
    }

    /** The lower edge of a row. */
    int pixelY(long row) {
        return pixel(originY - (double) row * scale);
    }

    /** At least one pixel. */
    Area areaOf(Box box) {
        int x = pixelX(box.left());
        int y = pixelY(box.top() + 1);
        return new Area(x, y, Math.max(1, pixelX(box.right() + 1) - x), Math.max(1, pixelY(box.bottom()) - y));
    }

    /** The cells that an area shows, or shows a part of. */
    Box cellsIn(Area area) {
        return new Box(
                (long) Math.floor((area.x() - originX) / scale),
                (long) Math.floor((area.right() - originX) / scale),
                (long) Math.floor((originY - area.bottom()) / scale),
                (long) Math.floor((originY - area.y()) / scale));
    }

    Camera moved(int x, int y) {
        return new Camera(scale, originX + x, originY + y);
    }

    /** Zooms about a pixel, which keeps showing the same place. */
    Camera zoomed(double factor, int x, int y) {
        double next = Math.clamp(scale * factor, SMALLEST_SCALE, LARGEST_SCALE);
        return new Camera(next, x + (originX - x) * next / scale, y + (originY - y) * next / scale);
    }

    private static int pixel(double place) {
        return Math.clamp(Math.round(place), -FAR, FAR);
    }
}
