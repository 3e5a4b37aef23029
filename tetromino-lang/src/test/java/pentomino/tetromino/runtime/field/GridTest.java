package pentomino.tetromino.runtime.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class GridTest {
    @Test
    void aColumnAnswersAsASortedSetDoes() {
        Random random = new Random(1);
        Grid grid = new Grid(1, () -> {});
        TreeSet<Long> taken = new TreeSet<>(List.of(Column.FLOOR));
        for (int i = 0; i < 200; i++) {
            long row = random.nextInt(2000);
            assertThat(grid.take(3, row) >= 0).isEqualTo(taken.add(row));
            long asked = random.nextInt(2100);
            assertThat(grid.highestUpTo(3, asked)).isEqualTo(taken.floor(asked));
            assertThat(grid.slot(3, asked) != Grid.FREE).isEqualTo(taken.contains(asked));
        }
        assertThat(grid.cells()).isEqualTo(taken.size() - 1);
    }
}
