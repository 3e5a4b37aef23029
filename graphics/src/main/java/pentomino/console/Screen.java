package pentomino.console;

/** A picture that is painted only when someone wants to see it. */
public interface Screen {
    int width();

    int height();

    /** Sets every pixel of a canvas of this screen's size. */
    void paint(Canvas canvas);
}
