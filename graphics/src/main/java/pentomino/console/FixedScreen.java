package pentomino.console;

/** A screen whose size never changes. */
public abstract class FixedScreen implements Screen {
    protected final int width;
    protected final int height;

    protected FixedScreen(int width, int height) {
        this.width = width;
        this.height = height;
    }

    @Override
    public final int width() {
        return width;
    }

    @Override
    public final int height() {
        return height;
    }
}
