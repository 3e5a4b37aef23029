package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** What is played in the real window, in each language, replays headless to the same GIF, state and output. */
class ReplayTest {
    private static final Pattern FRAMES = Pattern.compile("--frames \\d+");
    private static final List<String> RECORDING =
            List.of("--record-keys", "played.keys", "--record", "played.gif", "--dump-state", "played.json");

    private static final String ASKS = "TITLE \"Asks\"\nINPUT name,9\nRND luck,0,999999\nPRINT luck\nVSYNC\nEXIT\n";

    private Sandbox sandbox;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void cglWithKeysAndClicks() throws Exception {
        sandbox.write("dot.cg", Games.DOT);
        try (Desktop desktop = play("Retro", "dot.cg")) {
            desktop.press("Right", "b", "Right");
            desktop.click(455, 635, 1);
            desktop.awaitPixel(Games.windowX(4), Games.windowY(0), Games.BLACK);
            desktop.keepScreenshot("recorded");
            assertReplays("dot.cg", desktop.closeWindow());

            desktop.open("Retro", "dot.cg", "--keys", "played.keys", "--speed", "2");
            desktop.awaitPixel(Games.windowX(4), Games.windowY(0), Games.BLACK);
            desktop.keepScreenshot("replayed");
        }
    }

    @Test
    void ptmlWithTyping() throws Exception {
        sandbox.write("asks.ptm", ASKS);
        try (Desktop desktop = play("Asks", "asks.ptm")) {
            desktop.press("shift+a", "d", "x", "BackSpace", "a", "Return");
            assertReplays("asks.ptm", desktop.awaitExit());
        }
        assertThat(sandbox.path("replayed.json")).content().contains("\"Ada\"");
    }

    @Test
    void tugaRunAgainAfterItsEnd() throws Exception {
        sandbox.write("again.tuga", "INC N\nFORWARD 99rand\nCLEAR 24+200(N=2\n");
        try (Desktop desktop = play("Tuga", "again.tuga")) {
            Await.until("it has ended", () -> desktop.pixel(10, 710) == 0x15171e);
            desktop.press("Return");
            desktop.awaitPixel(900, 100, 0xe71800);
            Thread.sleep(300);
            desktop.press("Escape");
            assertReplays("again.tuga", desktop.awaitExit());
        }
        assertThat(sandbox.path("played.keys"))
                .content()
                .contains("3 ended down ENTER")
                .doesNotContain("ESCAPE");
    }

    @Test
    void tetriScriptSkippedAndRunAgain() throws Exception {
        sandbox.write("bang.b", "+".repeat(33) + ".");
        try (Desktop desktop = play("TetriScript", "bang.b")) {
            Await.until("it has printed twice", () -> {
                desktop.press("Return");
                Thread.sleep(500);
                return printed().length() >= 2;
            });
            assertReplays("bang.b", desktop.closeWindow());
        }
    }

    @Test
    void tetrominoScriptWithInputsFlippedWhileItGrowsAndAfterwards() throws Exception {
        Project.copyFolder(Project.EXAMPLES.resolve("tetromino"), sandbox.path(""));
        try (Desktop desktop = play("add8$", "add8.t")) {
            desktop.click(140, 684, 1);
            Await.until("it has printed 128", () -> printed().startsWith("s8=0\ns7=1\n"));
            desktop.click(140, 684, 1);
            Await.until("it has printed 0", () -> printed().contains("s8=0\ns7=0\n"));
            assertReplays("add8.t", desktop.closeWindow());
        }
    }

    @Test
    void whatAScriptTypedComesOnceWithOrWithoutTheScript() throws IOException {
        sandbox.write("asks.ptm", ASKS).write("bot.js", """
                pento.onFrame((frame) => {
                  if (frame === 2) pento.type("Ada");
                  if (frame === 4) pento.press("ENTER");
                });
                pento.load("asks.ptm").run();
                """);
        Result played = sandbox.pento(command("bot.js", "--headless"));
        assertThat(sandbox.path("played.json")).content().contains("\"Ada\"");
        assertReplays("bot.js", played);
        assertReplays("asks.ptm", played);
    }

    @Test
    void aProgramThatAScriptStartedRunsAgainByItself() {
        sandbox.write("not.t", "ih 9 0 0\nin a 6 -1\nout o 0 -1\n")
                .write("start.js", "console.log('once'); pento.load('not.t').run()")
                .write("flips.keys", "2 ended flip 1\n3 ended flip 1\n4 ended flip 2\n");
        assertThat(sandbox.pento("start.js", "--headless", "--keys", "flips.keys"))
                .isEqualTo(new Result(0, "once\no=1\no=0\no=1\n", ""));
    }

    /** Both the script and what came of it are from the first release. */
    @Test
    void theOldestKeyScriptsStillReplay() throws IOException {
        sandbox.write("asks.ptm", ASKS)
                .write("old.keys", "seed 7\n2 down X\n3 up X\n4 type Ada\n6 codes 35 32\n8 down ENTER\n")
                .pento("asks.ptm", "--headless", "--keys", "old.keys", "--dump-state", "state.json")
                .succeeded();
        assertThat(sandbox.json("state.json")).containsEntry("variables", Map.of("name", "xAda# ", "luck", "598424"));
    }

    private Desktop play(String title, String program) throws Exception {
        Desktop desktop = new Desktop(sandbox);
        try {
            desktop.open(title, command(program, "--window"));
            return desktop;
        } catch (Exception | AssertionError e) {
            desktop.close();
            throw e;
        }
    }

    private static String[] command(String program, String where) {
        return Stream.concat(Stream.of(program, where), RECORDING.stream()).toArray(String[]::new);
    }

    private String printed() throws IOException {
        return Files.readString(sandbox.path(".out"));
    }

    private void assertReplays(String program, Result played) throws IOException {
        String limit = FRAMES.matcher(Files.readString(sandbox.path("played.keys")))
                .results()
                .map(found -> " " + found.group())
                .collect(Collectors.joining());
        String replay = " --headless --keys played.keys --record replayed.gif --dump-state replayed.json";
        assertThat(sandbox.pento((program + replay + limit).split(" ", -1))).isEqualTo(played.succeeded());
        assertThat(sandbox.path("replayed.json")).hasSameBinaryContentAs(sandbox.path("played.json"));
        assertThat(sandbox.path("replayed.gif")).hasSameBinaryContentAs(sandbox.path("played.gif"));
    }
}
