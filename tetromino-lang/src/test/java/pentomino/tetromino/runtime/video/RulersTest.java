package pentomino.tetromino.runtime.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pentomino.tetromino.runtime.field.Pile;

class RulersTest {
    private final List<String> columns = new ArrayList<>();
    private final List<String> rows = new ArrayList<>();
    private final Pen pen = new Pen() {
        @Override
        public void write(String text, int x, int y, int colour) {
            (y >= 88 ? columns : rows).add(text);
        }

        @Override
        public void fill(Area area, int colour) {}

        @Override
        public void outline(Area area, int thickness, int colour) {}

        @Override
        public void pile(Pile pile, Camera camera, Area area) {}
    };

    @Test
    void largeCellsAreAllNumbered() {
        Rulers.draw(pen, new Camera(25, 50, 50), new Area(0, 0, 100, 100));
        assertThat(columns).containsExactly("-2", "-1", "0", "1");
        assertThat(rows).containsExactly("-1", "0", "1");
    }

    @Test
    void smallCellsAreNumberedInRoundSteps() {
        Rulers.draw(pen, new Camera(0.1, 10, 80), new Area(0, 0, 100, 100));
        assertThat(columns).containsExactly("0", "500");
        assertThat(rows).containsExactly("0", "200", "400", "600");
    }
}
