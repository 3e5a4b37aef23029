package pentomino.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PanelTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 15, 48, 96})
    void theCaretStaysBelowItsPlaceInALineTooLongForTheWindow(int column) {
        String line = "ab ".repeat(column / 3) + "X" + " cd".repeat((96 - column) / 3);
        String error = "a.cg:1:1: error: wrong\n" + line + "\n" + " ".repeat(column) + "^".repeat(97 - column);
        List<String> lines = new Panel(Panel.Place.CENTRE, Panel.Style.ERROR, error).lines(30);
        assertThat(lines).hasSize(3).allMatch(shown -> shown.length() <= 30);
        assertThat(lines.get(1).indexOf('X'))
                .isNotNegative()
                .isEqualTo(lines.get(2).indexOf('^'));
    }
}
