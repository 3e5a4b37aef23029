package pentomino.console;

/** A device that shows whatever canvas a test gives it. */
public final class TestDevice implements Device, Screen {
    private final int framesPerSecond;
    private Canvas picture = new Canvas(1, 1);

    public TestDevice(int framesPerSecond) {
        this.framesPerSecond = framesPerSecond;
    }

    public TestDevice showing(Canvas canvas) {
        picture = canvas;
        return this;
    }

    @Override
    public Screen screen() {
        return this;
    }

    @Override
    public String title() {
        return "test";
    }

    @Override
    public int framesPerSecond() {
        return framesPerSecond;
    }

    @Override
    public int width() {
        return picture.width();
    }

    @Override
    public int height() {
        return picture.height();
    }

    @Override
    public void paint(Canvas canvas) {
        picture.copy(canvas);
    }
}
