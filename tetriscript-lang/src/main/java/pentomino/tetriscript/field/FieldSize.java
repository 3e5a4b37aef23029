package pentomino.tetriscript.field;

/** The columns of a field, and the rows below its ceiling, which are 0 if it has none. */
public record FieldSize(int width, int ceiling) {
    public static final int USUAL_WIDTH = 10;
    public static final int WIDEST = 1000;
    public static final FieldSize USUAL = new FieldSize(USUAL_WIDTH, 0);
}
