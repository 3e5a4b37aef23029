package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static pentomino.tests.launcher.Games.BLACK;
import static pentomino.tests.launcher.Games.WHITE;
import static pentomino.tests.launcher.Games.windowX;
import static pentomino.tests.launcher.Games.windowY;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Result;

/** The window's own features, through a real window and real key events. */
class ConsoleWindowTest extends DesktopFixture {

    private static final int SELECTED_ROW = 0x2a3148;

    @Test
    void pauseHoldsTheGameAndStepRunsOneFrame() throws Exception {
        sandbox.write("dot.cg", Games.DOT);
        desktop.open("Retro", "dot.cg", "--dump-state", "state.json");
        desktop.press("ctrl+shift+p");
        desktop.awaitPixel(10, 10, PANEL);
        desktop.press("Right");
        Thread.sleep(500);
        assertThat(desktop.pixel(windowX(0), windowY(0))).isEqualTo(BLACK);
        desktop.press("ctrl+shift+n", "ctrl+shift+n", "ctrl+shift+n", "ctrl+shift+n");
        desktop.awaitPixel(windowX(1), windowY(0), BLACK);
        desktop.press("ctrl+shift+h", "ctrl+shift+i", "ctrl+shift+period");
        Await.until("the help shows", () -> desktop.shows(DIALOG_BORDER));
        Thread.sleep(300);
        desktop.keepScreenshot("paused");
        desktop.press("Escape");
        Await.until("the help has gone", () -> !desktop.shows(DIALOG_BORDER));
        desktop.closeWindow().succeeded();
        Map<?, ?> variables = (Map<?, ?>) sandbox.json("state.json").get("variables");
        assertThat((int) variables.get("ticks") - (int) variables.get("lastPress"))
                .isBetween(1, 4);
    }

    @Test
    void restartStartsAgainAndTheKeysSavePictures() throws Exception {
        sandbox.write("dot.cg", Games.DOT);
        desktop.open("Retro", "dot.cg");
        desktop.press("ctrl+shift+g", "Right");
        desktop.awaitPixel(windowX(1), windowY(0), BLACK);
        desktop.press("ctrl+shift+s", "ctrl+shift+g", "ctrl+shift+f");
        Await.until("it fills the screen", () -> desktop.picture().getWidth() == 1440);
        desktop.press("ctrl+shift+f");
        Await.until("it is a window again", () -> desktop.picture().getWidth() == 553);
        desktop.focus();
        desktop.press("ctrl+shift+r");
        desktop.awaitPixel(windowX(0), windowY(0), BLACK);
        assertThat(desktop.closeWindow().succeeded().err()).contains("saved dot.png", "saved dot.gif");
        assertThat(sandbox.image("dot.png").getRGB(windowX(1), windowY(0)) & 0xffffff)
                .isEqualTo(BLACK);
        assertThat(sandbox.image("dot.gif").getWidth()).isEqualTo(360);
    }

    @Test
    void aPauseOutlastsARestartAndAGifOutlastsBoth() throws Exception {
        sandbox.write("dot.cg", Games.DOT);
        desktop.open("Retro", "dot.cg", "--dump-state", "state.json");
        desktop.press("Right");
        desktop.awaitPixel(windowX(1), windowY(0), BLACK);
        desktop.press("Pause", "ctrl+shift+g", "ctrl+shift+g", "ctrl+shift+g", "ctrl+shift+r");
        desktop.awaitPixel(windowX(0), windowY(0), BLACK);
        desktop.press("Right", "ctrl+shift+n");
        desktop.awaitPixel(windowX(1), windowY(0), BLACK);
        assertThat(desktop.closeWindow().succeeded().err()).contains("saved dot.gif", "saved dot-2.gif");
        assertThat(sandbox.json("state.json")).containsEntry("frames", 2);
        assertThat(sandbox.image("dot.gif").getRGB(windowX(1), windowY(0)) & 0xffffff)
                .isEqualTo(BLACK);
        assertThat(sandbox.image("dot-2.gif").getRGB(0, 0) & 0xffffff).isEqualTo(BLACK);
    }

    @Test
    void aGifRecordsAnEndedProgramThatGoesOnAnimating() throws Exception {
        sandbox.write("blink.ptm", "TITLE \"Blink\"\nTILE.PARSE \"0,0,0;0,0,1\"\nFILL\nHALT\n");
        desktop.open("Blink", "blink.ptm");
        desktop.press("ctrl+shift+g");
        desktop.awaitPixel(10, 10, PANEL);
        for (int colour : List.of(0, 0xffffff, 0)) {
            desktop.awaitPixel(500, 300, colour);
        }
        desktop.closeWindow().succeeded();
        try (ImageInputStream gif =
                ImageIO.createImageInputStream(sandbox.path("blink.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(gif).next();
            reader.setInput(gif);
            assertThat(reader.getNumImages(true)).isGreaterThan(1);
        }
    }

    @Test
    void aWatchShowsAFaultAtItsFirstStartAndWaitsForAMissingFile() throws Exception {
        sandbox.write("game.ptm", "INCL lib/white.ptm\nHALT\n");
        desktop.open("^Pentomino$", "game.ptm", "--watch");
        Await.until("the error shows", () -> desktop.shows(ERROR_BORDER));
        desktop.keepScreenshot("first-error");
        sandbox.write("lib/white.ptm", "TITLE \"White\"\nWCOL 1\n");
        desktop.awaitTitle("^White$");
        desktop.awaitPixel(500, 300, 0xffffff);
        desktop.press("Escape");
        Await.until(
                "it waits again", () -> Files.readString(sandbox.path(".err")).split("waiting", -1).length == 3);
        desktop.awaitPixel(12, 585, PANEL);
        desktop.keepScreenshot("waiting");
        desktop.press("Escape");
        assertThat(desktop.awaitExit().succeeded().err()).startsWith("game.ptm:1:");
    }

    @Test
    void aWatchSeesANewStructure() throws Exception {
        sandbox.write("main.t", "post 0 0\nout o 0 1\n");
        Process pento = desktop.start(sandbox.script("main.t", "--watch"));
        Await.until("it waits", () -> Files.readString(sandbox.path(".err")).contains("waiting"));
        sandbox.write("post.t", "iv 0\n");
        Await.until("it has run", () -> Files.readString(sandbox.path(".out")).equals("o=1\n"));
        assertThat(pento.isAlive()).isTrue();
    }

    @Test
    void watchReloadsAndSurvivesASyntaxError() throws Exception {
        sandbox.write("game.cg", Games.still(2));
        desktop.open("Retro", "run", "game.cg", "--watch");
        desktop.awaitPixel(windowX(2), windowY(0), BLACK);
        sandbox.write("game.cg", Games.still(5));
        desktop.awaitPixel(windowX(5), windowY(0), BLACK);
        assertThat(desktop.pixel(windowX(2), windowY(0))).isEqualTo(WHITE);

        sandbox.write("game.cg", Games.still(5).replace("display", "dispaly"));
        Await.until("the error shows", () -> desktop.shows(ERROR_BORDER));
        desktop.keepScreenshot("reload-error");
        sandbox.write("game.cg", Games.still(17));
        desktop.awaitPixel(windowX(17), windowY(0), BLACK);
        assertThat(desktop.shows(ERROR_BORDER)).isFalse();
        assertThat(desktop.closeWindow().succeeded().err()).startsWith("game.cg:7:3: error:");
    }

    @Test
    void aDroppedFileTakesOverTheWindow() throws Exception {
        sandbox.write("first.cg", Games.still(2)).write("else where/second.ptm", "TITLE \"Dropped\"\nWCOL 1\n");
        desktop.open("Retro", "first.cg");
        desktop.drop(sandbox.path("else where/second.ptm"));
        desktop.awaitTitle("^Dropped$");
        desktop.awaitPixel(1000, 100, 0xffffff);
        assertThat(desktop.closeWindow()).isEqualTo(new Result(0, "", ""));
    }

    @Test
    void aRunTimeErrorStaysInTheWindow() throws Exception {
        sandbox.write("fails.cg", Games.FAILS);
        desktop.open("Retro", "fails.cg");
        Await.until("the error shows", () -> desktop.shows(ERROR_BORDER));
        desktop.keepScreenshot("error");
        desktop.press("Escape");
        assertThat(desktop.awaitExit().status()).isEqualTo(1);
    }

    @Test
    void thePickerRunsAProgramWhichReturnsToIt() throws Exception {
        sandbox.write("a.cg", Games.still(2))
                .write("b.cg", Games.still(6))
                .write("broken.cg", "oops")
                .write("notes.txt", "Just some notes.\n");
        desktop.open("^Pentomino$");
        Await.until("a thumbnail shows", () -> desktop.shows(WHITE));
        desktop.press("Down");
        desktop.awaitPixel(1270, 2 * (44 + 64 + 30), SELECTED_ROW);
        desktop.press("Return");
        desktop.awaitTitle("Retro");
        desktop.awaitPixel(windowX(6), windowY(0), BLACK);

        sandbox.write("new.cg", Games.still(9));
        desktop.press("ctrl+shift+q");
        desktop.awaitTitle("^Pentomino$");
        desktop.press("n", "Return");
        desktop.awaitTitle("Retro");
        desktop.awaitPixel(windowX(9), windowY(0), BLACK);

        desktop.press("ctrl+shift+q");
        desktop.awaitTitle("^Pentomino$");
        desktop.press("Up", "Return");
        Await.until("the error shows", () -> desktop.shows(ERROR_BORDER));
        desktop.press("Escape");
        Await.until("the list is back", () -> desktop.shows(SELECTED_ROW) && !desktop.shows(ERROR_BORDER));
        desktop.press("Escape");
        assertThat(desktop.awaitExit().succeeded().err()).startsWith("broken.cg:1:1: error:");
    }

    @Test
    void thePickerShowsTheIconOfACalculatorFile() throws Exception {
        sandbox.write("star.tuga", "0TUGA\n:" + "4".repeat(128) + "A".repeat(128) + "\n\"Draws a star\nRIGHT 144\n")
                .write("calculator/notes.txt", "Just some notes.\n")
                .pento("tuga", "convert", "star.tuga", "-o", "calculator/STAR.8xp")
                .succeeded();
        desktop.open("^Pentomino$", "browse", "calculator");
        desktop.awaitPixel(112, 120, 0xff00ff);
        desktop.awaitPixel(112, 190, 0xffff00);
        desktop.keepScreenshot("picker-icon");
    }

    @Test
    void anEmptyFolderGetsTheExamples() throws Exception {
        desktop.open("^Pentomino$");
        Await.until("a thumbnail shows", () -> desktop.shows(WHITE));
        desktop.keepScreenshot("picker");
        assertThat(desktop.closeWindow()).isEqualTo(new Result(0, "", ""));
        assertThat(sandbox.finish(sandbox.script()).succeeded().out()).contains("cgl/bricks.cg  (cgl)  Bricks:");
    }

    /** OpenAL's file writer stands in for a sound card; a driver that is not there stands for having none. */
    @ParameterizedTest
    @ValueSource(strings = {"wave", "jack"})
    void soundReachesTheAudioDeviceAndHavingNoneIsNoTrouble(String driver) throws Exception {
        sandbox.write("tune.ptm", "WCOL 1\nVOL 100\nSOUND 880,20000\nPAUSE 120\nEXIT\n")
                .write(
                        "alsoft.conf",
                        "[general]\ndrivers=" + driver + "\nsample-type=int16\n[wave]\nfile="
                                + sandbox.path("heard.wav") + "\n");
        ProcessBuilder pento = sandbox.script("tune.ptm");
        pento.environment().put("ALSOFT_CONF", sandbox.path("alsoft.conf").toString());
        desktop.start(pento);
        assertThat(desktop.awaitExit()).isEqualTo(new Result(0, "", ""));
        if (driver.equals("wave")) {
            ShortBuffer heard = ByteBuffer.wrap(Files.readAllBytes(sandbox.path("heard.wav")))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            assertThat(IntStream.range(0, heard.limit())
                            .filter(i -> Math.abs(heard.get(i)) > 2000)
                            .count())
                    .isGreaterThan(10_000);
        }
    }
}
