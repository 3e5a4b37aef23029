package pentomino.tests.cgl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class CglWindowTest {
    private static final int BLACK = 0x212121;
    private static final int WHITE = 0x757575;
    private static final int ROW_0 = 55 + 7;

    private static final String GAME = """
            ~go
            #dot {
            #
            }
            ~go {
              @B {
                $x = [$x + 1]
              }
              @START {
                $stuck = [1]
              }
              clear
              display #dot @ ([$x], [0])
              if [$stuck = 1] {
                display #dot @ ([9], [0])
                $stuck = [2]
              } else {
                while [$stuck] {
                }
              }
            }
            """;

    @Test
    void keysAndClicksPlayAndTheWindowClosesDuringAnEndlessLoop(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("dot.cg", GAME);
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("^Retro Console - 30.+30 @ 30Hz$", "run", "dot.cg", "--dump-state", "state.json");
            desktop.awaitPixel(column(0), ROW_0, BLACK);
            assertThat(desktop.pixel(column(1), ROW_0)).isEqualTo(WHITE);

            desktop.hold("Right");
            desktop.awaitPixel(column(1), ROW_0, BLACK);
            desktop.awaitPixel(480, 641, WHITE); // the B button has sunk
            desktop.keepScreenshot("cgl");
            desktop.release("Right");
            desktop.click(455, 635, 1);
            desktop.awaitPixel(column(2), ROW_0, BLACK);
            assertThat(desktop.pixel(column(1), ROW_0)).isEqualTo(WHITE);

            desktop.press("space");
            desktop.awaitPixel(column(9), ROW_0, BLACK);
            Thread.sleep(500);
            assertThat(desktop.closeWindow()).isEqualTo(new Result(0, "", ""));
        }
        assertThat(sandbox.json("state.json"))
                .containsEntry("status", "stopped")
                .containsEntry("variables", Map.of("x", 2, "stuck", 2));
    }

    private static int column(int x) {
        return 66 + 14 * x + 7;
    }
}
