package pentomino.tests.tuga;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class TugaWindowTest {
    private static final int RED = 0xe71800;
    private static final int BLUE = 0x1800c6;

    private static final int SCALE = 3;

    /** A sprite waits for Right and hops; the background tells how many times the program has started. */
    private static final String GAME = """
            INC N
            DEFSPRITE "0,1,E0
            SCALE {20
            PEN -1
            CLEAR 24(N=2
            LABEL WAIT
            IFKEYUP 26
            GOTO WAIT
            FORWARD {40,0
            """;

    @Test
    void keysSteerAndEnterRestartsAFinishedProgram(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("hop.tuga", GAME);
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("^Tuga - hop.tuga$", "run", "hop.tuga", "--dump-state", "state.json");
            desktop.awaitPixel(170 * SCALE, 130 * SCALE, RED);
            hop(desktop);
            desktop.keepScreenshot("tuga");
            desktop.press("Return");
            desktop.awaitPixel(210 * SCALE, 130 * SCALE, BLUE);
            hop(desktop);
            desktop.press("Escape");
            assertThat(desktop.awaitExit()).isEqualTo(new Result(0, "", ""));
        }
        assertThat(sandbox.json("state.json"))
                .containsEntry("status", "finished")
                .extractingByKey("variables")
                .asString()
                .contains("N=2,");
    }

    private static void hop(Desktop desktop) throws Exception {
        desktop.hold("Right");
        desktop.awaitPixel(210 * SCALE, 130 * SCALE, RED);
        desktop.release("Right");
    }
}
