package pentomino.tetromino.parser;

/** A rectangle of cells, ends included, with y upward. */
public record Box(long left, long right, long bottom, long top) {
    public long width() {
        return right - left + 1;
    }

    public long height() {
        return top - bottom + 1;
    }

    /** The number of cells, which can be too many for a long. */
    public double area() {
        return (double) width() * (double) height();
    }

    public Box raised(int rows) {
        return new Box(left, right, bottom + rows, top + rows);
    }

    /** The part that is not in the floor; its height is 0 if there is none. */
    public Box aboveFloor() {
        return new Box(left, right, Math.max(bottom, 0), Math.max(top, -1));
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.max(right, other.right),
                Math.min(bottom, other.bottom),
                Math.max(top, other.top));
    }
}
