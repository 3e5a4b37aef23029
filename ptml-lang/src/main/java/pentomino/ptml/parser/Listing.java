package pentomino.ptml.parser;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A whole program, with its included files in place.
 *
 * @param statements the commands, without DATA and WINDOW
 * @param labels the index of the statement that each label marks, which may be one past the last
 */
public record Listing(
        List<Line.Statement> statements, Map<String, Integer> labels, List<String> data, Optional<Window> window) {

    /** The size of the screen in cells, the layers of the default buffer, and the window's scale. */
    public record Window(int columns, int rows, int layers, int scale) {
        public static final Window DEFAULT = new Window(45, 25, 3, 3);
    }
}
