package pentomino.tetromino.runtime.video;

import java.util.function.Supplier;
import pentomino.console.Canvas;
import pentomino.console.Screen;

/** What a recording shows: the whole scene, at one size however the pile grows. */
public record RecordingView(Supplier<Scene> scenes) implements Screen {
    private static final Area WHOLE = new Area(0, 0, 640, 520);
    private static final int MARGIN = 40;
    private static final int LARGEST_CELL = 24;

    @Override
    public int width() {
        return WHOLE.width();
    }

    @Override
    public int height() {
        return WHOLE.height();
    }

    @Override
    public void paint(Canvas canvas) {
        Scene scene = scenes.get();
        scene.draw(new CanvasPen(canvas), scene.fittedTo(WHOLE.grown(-MARGIN), LARGEST_CELL), WHOLE);
    }
}
