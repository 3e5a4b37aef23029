package pentomino.tests.ptml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class PtmlWindowTest {
    private static final int RED = 0xe01020;
    private static final int BLUE = 0x1020e0;
    private static final int GREEN = 0x10e020;
    private static final int CELL = 8 * 4;
    private static final String COLOURS = """
            WINDOW 20,12,1,4
            PAL 2,&hE01020
            PAL 3,&h1020E0
            PAL 4,&h10E020
            """;

    @Test
    void aLineIsTypedAMessageWaitsAndTheHaltedPictureGoesOnAnimating(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("ask.ptm", COLOURS + """
                TITLE "Who?"
                DBG.PERF
                COLOR 2,3
                INPUT name,5
                TITLE name
                WCOL 4
                VSYNC
                DBG.MSG "Press Enter"
                LOCATE 0,11
                TILE.PARSE "0,0,2;0,0,3"
                PUT
                PLAY "C"
                """);
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("^Who. . load [0-9]+%, [0-9]+ cycles", "run", "ask.ptm", "--dump-state", "state.json");
            desktop.awaitPixel(CELL / 2, CELL / 2, RED);
            desktop.awaitPixel(CELL / 2, CELL / 2, BLUE);
            desktop.press("shift+a", "d", "x", "BackSpace", "a", "Return");
            desktop.awaitTitle("^Ada . load");
            Await.until("the box covers the middle", () -> desktop.pixel(10 * CELL, 6 * CELL) != GREEN);
            desktop.keepScreenshot("ptml");
            assertThat(desktop.pixel(CELL / 2, 11 * CELL + CELL / 2)).isNotIn(RED, BLUE);
            desktop.press("Return");
            desktop.awaitPixel(CELL / 2, 11 * CELL + CELL / 2, RED);
            desktop.awaitPixel(CELL / 2, 11 * CELL + CELL / 2, BLUE);
            desktop.awaitPixel(CELL / 2, 11 * CELL + CELL / 2, RED);
            assertThat(desktop.closeWindow().succeeded().out()).isEmpty();
        }
        assertThat(sandbox.json("state.json"))
                .containsEntry("status", "finished")
                .containsEntry("variables", Map.of("name", "Ada"));
    }

    @Test
    void aBusyWaitSeesAKeyAndExitClosesTheWindow(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("wait.ptm", COLOURS + """
                TITLE "Waiting"
                WCOL 2
                VSYNC
                wait:
                  IF.KEY "CTRL"
                    EXIT
                  ENDIF
                  GOTO wait
                """);
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("^Waiting$", "run", "wait.ptm");
            desktop.press("Control_R");
            assertThat(desktop.awaitExit()).isEqualTo(new Result(0, "", ""));
        }
    }
}
