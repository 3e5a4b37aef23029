package pentomino.tests.tetriscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Sandbox;

class TetriScriptWindowTest {
    private static final int CYAN = 0x2fd5e8;
    private static final int ACCENT = 0xffd84a;

    @Test
    void piecesFallRowsLightUpAndAnEndlessLoopKeepsTheTapeMoving(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("p.b", "+" + "><".repeat(100) + "[>+<]");
        sandbox.pento("tetriscript", "assemble", "p.b", "-o", "p.tsc").succeeded();
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("^TetriScript - p.tsc", "run", "p.tsc", "--window", "--dump-state", "state.json");
            Await.until("a piece is high in the well", () -> holds(desktop.picture(), 56, 40, 200, 80, CYAN));

            desktop.press("ctrl+shift+p");
            Await.until("a step shows a full row", () -> {
                desktop.press("ctrl+shift+n");
                Thread.sleep(400);
                return holds(desktop.picture(), 250, 16, 4, 440, ACCENT);
            });
            desktop.keepScreenshot("tetriscript");

            desktop.press("ctrl+shift+p", "Return");
            desktop.awaitPixel(622, 55, ACCENT); // the end of the progress bar
            Set<Integer> tapes = new HashSet<>();
            Await.until("the tape has changed often", () -> {
                tapes.add(Arrays.hashCode(pixels(desktop.picture(), 272, 190, 352, 34)));
                return tapes.size() > 30;
            });
            assertThat(desktop.closeWindow().succeeded().err()).doesNotContain("error");
        }
        assertThat(sandbox.json("state.json"))
                .containsEntry("status", "stopped")
                .containsEntry("pointer", 0)
                .containsEntry("rows_cleared", 206);
    }

    private static boolean holds(BufferedImage picture, int x, int y, int width, int height, int colour) {
        return Arrays.stream(pixels(picture, x, y, width, height)).anyMatch(pixel -> (pixel & 0xffffff) == colour);
    }

    private static int[] pixels(BufferedImage picture, int x, int y, int width, int height) {
        return picture.getRGB(x, y, width, height, null, 0, width);
    }
}
