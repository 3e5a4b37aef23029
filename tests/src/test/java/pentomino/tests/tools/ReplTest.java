package pentomino.tests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class ReplTest {
    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void linesShareOneMachineAndAnErrorEndsOnlyItsLine() throws IOException {
        Result result = converse("ptml", "VAR n,6\nMULL n,n,7\nFOR i,0,2\\\nMUL n,n,7\\\nNEXT\nDBG.MSG n\n");
        assertThat(result.succeeded().out()).endsWith("n = 294\n294\n");
        assertThat(result.err()).contains("error: Invalid command: MULL", "MUL?");
    }

    @Test
    void tugaDrawsAndKeepsItsTurtle() throws IOException {
        converse("tuga", "FORWARD 50\nRIGHT 90\nFORWARD 20\n").succeeded();
        assertThat(sandbox.image("screen.png").getRGB(175, 70))
                .isNotEqualTo(sandbox.image("screen.png").getRGB(175, 71));
    }

    /** script(1) gives the REPL a terminal, so that JLine edits the lines. */
    @Test
    void atATerminalItCompletesRecallsAndDrawsInTheWindow() throws Exception {
        try (Desktop desktop = new Desktop(sandbox)) {
            ProcessBuilder builder = sandbox.process(
                    "script",
                    "-qfec",
                    "stty cols 80 rows 24; \"$PENTO\" repl tuga --dump-state state.json",
                    "/dev/null");
            builder.environment()
                    .putAll(Map.of(
                            "PENTO",
                            Project.SCRIPT.toString(),
                            "TERM",
                            "xterm",
                            "XDG_STATE_HOME",
                            sandbox.path("state").toString()));
            Process terminal = desktop.start(builder);
            desktop.awaitTitle(".");
            type(terminal, 1, "FORW\t30\r");
            type(terminal, 2, "\u001bOA\r");
            Await.until(
                    "the line shows",
                    () -> desktop.pixel(
                                    desktop.picture().getWidth() / 2,
                                    desktop.picture().getHeight() * 70 / 240)
                            != 0);
            desktop.keepScreenshot("repl");
            type(terminal, 3, "\u0004");
            desktop.awaitExit().succeeded();
        }
        assertThat(sandbox.json("state.json"))
                .extractingByKey("turtles")
                .asString()
                .contains("y=60");
        assertThat(sandbox.path("state/pento/tuga.history")).content().contains("FORWARD 30");
    }

    private void type(Process terminal, int prompt, String keys) throws Exception {
        Await.until(
                "prompt " + prompt + " shows",
                () -> Files.readString(sandbox.path(".out")).split("tuga> ", -1).length > prompt);
        terminal.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        terminal.getOutputStream().flush();
    }

    private Result converse(String language, String lines) {
        return sandbox.pentoWithInput(
                lines.getBytes(StandardCharsets.UTF_8),
                List.of("repl", language, "--headless", "--screenshot", "screen.png"));
    }
}
