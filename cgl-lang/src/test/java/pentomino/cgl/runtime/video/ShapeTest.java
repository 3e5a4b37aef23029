package pentomino.cgl.runtime.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShapeTest {
    @Test
    void aRowIsMasksOfItsPaintedAndItsBlackCells() {
        Shape shape = new Shape(List.of("#+.#", "..", "+"));
        assertThat(shape.strips()).containsExactly(new Shape.Strip(0, 0, 0b1011, 0b1001), new Shape.Strip(0, 2, 1, 0));
        assertThat(List.of(shape.width(), shape.height())).containsExactly(4, 3);
    }

    @Test
    void aLongRowIsCutEvery64Cells() {
        assertThat(new Shape(List.of("#".repeat(66))).strips())
                .containsExactly(new Shape.Strip(0, 0, -1, -1), new Shape.Strip(64, 0, 3, 3));
    }
}
