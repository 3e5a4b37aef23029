package pentomino.tests.tetromino;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.console.Canvas;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class TetrominoWindowTest {
    private static final int PIECE = 0x04e6ff;
    private static final int EMPTY = 0x2b2b2b;
    private static final int LIT_INPUT = 0xfffff0;
    private static final int LIT_OUTPUT = 0xff9de2;
    private static final int UNLIT = 0x1b1b1d;
    private static final int INPUT_ROW = 684;
    private static final int OUTPUT_ROW = 6;

    /** The gate spans columns -2 to 6 at 32 pixels each, in the middle of the window. */
    private static final int ROW_0 = 604;

    @Test
    void clicksFlipAnInputAndTheViewZoomsAndPans(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("not.t", "ih 9 0 0\nin a 6 -1\nout o 0 -1\n");
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open(
                    "^TetrominoScript - not$", "tetromino", "run", "not.t", "--window", "--dump-state", "state.json");
            desktop.awaitPixel(466, OUTPUT_ROW, LIT_OUTPUT);

            desktop.click(470, INPUT_ROW, 1); // the input's button
            desktop.awaitPixel(466, INPUT_ROW, LIT_INPUT);
            desktop.awaitPixel(466, OUTPUT_ROW, UNLIT);
            desktop.awaitPixel(620, ROW_0, PIECE);

            desktop.click(512, ROW_0, 1); // its cell
            desktop.awaitPixel(466, OUTPUT_ROW, LIT_OUTPUT);
            desktop.awaitPixel(350, ROW_0, PIECE);

            assertThat(desktop.pixel(320, ROW_0)).isEqualTo(EMPTY);
            desktop.click(600, ROW_0, 4);
            desktop.awaitPixel(320, ROW_0, PIECE);
            desktop.press("f");
            desktop.awaitPixel(320, ROW_0, EMPTY);
            desktop.press("Right");
            desktop.awaitPixel(331, ROW_0, PIECE);
            assertThat(desktop.closeWindow()).isEqualTo(new Result(0, "o=1\no=0\no=1\n", ""));
        }
        assertThat(sandbox.json("state.json"))
                .containsEntry("status", "finished")
                .containsEntry("input_bits", "0");
    }

    @Test
    void theBottomLineNamesTheCellUnderThePointerAndItsLine(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("not.t", "ih 9 0 0\nin a 6 -1\nout o 0 -1\n");
        Canvas status = new Canvas(400, 8);
        status.drawText("1 of 1 drops   x -2, y 0   not.t:1  ih 9 0 0", 0, 0, 1, 0xe8e8e8);
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("^TetrominoScript - not$", "run", "not.t", "--window");
            desktop.awaitPixel(350, ROW_0, PIECE);
            desktop.pointAt(350, ROW_0);
            Await.until("the status shows", () -> {
                int[] shown =
                        desktop.picture().getRGB(8, 707, status.width(), status.height(), null, 0, status.width());
                Arrays.setAll(shown, i -> (shown[i] & 0xffffff) == UNLIT ? 0 : shown[i] & 0xffffff);
                return Arrays.equals(shown, status.pixels());
            });
            desktop.keepScreenshot("tetromino-pointer");
        }
    }

    @Test
    void aClickWhileThePileGrowsBeginsItAgain(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder);
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open(
                    "add8$",
                    "run",
                    Project.EXAMPLES.resolve("tetromino/add8.t").toString(),
                    "--window",
                    "--speed",
                    "0.25");
            desktop.click(140, INPUT_ROW, 1); // a7
            desktop.awaitPixel(330, OUTPUT_ROW, LIT_OUTPUT); // s7
            Await.until(
                    "the sum is printed",
                    () -> Files.readString(sandbox.path(".out")).contains("s0"));
            desktop.keepScreenshot("tetromino");
            assertThat(desktop.closeWindow().succeeded().out())
                    .isEqualTo("s8=0\ns7=1\ns6=0\ns5=0\ns4=0\ns3=0\ns2=0\ns1=0\ns0=0\n");
        }
    }
}
