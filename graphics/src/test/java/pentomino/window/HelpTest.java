package pentomino.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.console.Canvas;

class HelpTest {
    private final Help help = new Help(
            "Bricks: left and right move the bat, Start serves. Three balls; each cleared wall is faster.",
            "Left or X, Up or Y, Down or A, Right or B. Space: Start. Enter: Power.");

    @ParameterizedTest
    @CsvSource({
        "553, 800, 2",
        "488, 706, 2",
        "960, 720, 2",
        "1080, 600, 2",
        "1920, 1080, 5",
        "320, 240, 1",
        "256, 128, 1"
    })
    void everyPageFitsTheWindowAndTogetherTheySayAll(int width, int height, int scale) {
        StringBuilder all = new StringBuilder();
        for (int page = 0; page < 10; page++) {
            Panel panel = help.panel(width, height, page);
            Canvas painted = panel.paint(Panel.columnsIn(width, scale));

            assertThat(panel.scale()).hasValue(scale);
            assertThat(painted.width() * scale).isLessThanOrEqualTo(width);
            assertThat(painted.height() * scale).isLessThanOrEqualTo(height);
            all.append(panel.text());
        }
        assertThat(all)
                .contains("Bricks", "Space: Start")
                .contains(Arrays.stream(Hotkey.values()).map(Hotkey::helpLine).toList());
    }
}
