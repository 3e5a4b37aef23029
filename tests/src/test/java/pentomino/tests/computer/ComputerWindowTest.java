package pentomino.tests.computer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Sandbox;

class ComputerWindowTest {
    private static final int T_PIECE = 0xba08ff;
    private static final int EMPTY = 0x2b2b2b;
    private static final int RUNNING_STATEMENT = 0x0072ff;
    /** The middle of the well's first cell, at two pixels for one. */
    private static final int FIRST_CELL = 40;

    private static final int CELL = 32;

    @Test
    void aHeldKeyReachesTheProgramAndTheWellShowsIt(@TempDir Path folder) throws Exception {
        Sandbox sandbox = SmallComputer.writeTo(new Sandbox(folder)).write("keys.asm", ComputerTest.KEY_DISPLAY);
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("^Tetromino computer - keys$", "run", "keys.asm", "--dump-state", "state.json");
            desktop.hold("Right");
            desktop.awaitPixel(FIRST_CELL + CELL, FIRST_CELL, T_PIECE);
            assertThat(desktop.pixel(FIRST_CELL, FIRST_CELL)).isEqualTo(EMPTY);
            assertThat(desktop.shows(RUNNING_STATEMENT)).isTrue();
            desktop.keepScreenshot("computer");
            desktop.release("Right");
            desktop.awaitPixel(FIRST_CELL + CELL, FIRST_CELL, EMPTY);
            desktop.closeWindow().succeeded();
        }
        assertThat(sandbox.json("state.json")).containsEntry("status", "stopped");
    }

    @Test
    void aFrameThatNeverEndsIsShownAndItsWindowCloses(@TempDir Path folder) throws Exception {
        Sandbox sandbox = SmallComputer.writeTo(new Sandbox(folder))
                .write("stuck.asm", "main: SEA 01 SMN 0016 STA stop: JMP stop segment 0174");
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("stuck$", "run", "stuck.asm");
            desktop.awaitPixel(FIRST_CELL, FIRST_CELL, T_PIECE);
            desktop.closeWindow().succeeded();
        }
    }
}
