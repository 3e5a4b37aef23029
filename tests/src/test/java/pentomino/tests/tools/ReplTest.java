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

    @Test
    void anOpenBlockGoesOnByItself() {
        assertThat(converse(
                        "ptml",
                        "VAR n,0\nfor i,0,4\n\nIF.GT i,1\nINC n\nENDIF\nNEXT\ntwice:\nMUL n,n,2\nRET\nCALL twice\n"))
                .isEqualTo(new Result(0, "n = 0\ni = 3\nn = 2\ndefined twice\nn = 4\n", ""));
        assertThat(converse("tuga", "STO {N,3\nLABEL L\nINC A\nDJNZ {N,L\nIF 0\nINC A\nA\n")
                        .out())
                .isEqualTo("A = 3\n");
    }

    @Test
    void aBlockThatIsNeverClosedIsReportedAndNotRun() {
        Result result = converse("ptml", "FOR i,0,3\nDBG.MSG i\n");
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("has no NEXT");
    }

    @Test
    void aNameShowsItsVariable() {
        assertThat(converse("ptml", "STR.SPLIT bag,\"key 7\",\" \"\nbag\nVAR cls,1\ncls\n"))
                .isEqualTo(new Result(0, "bag = [\"key\", 7]\ncls = 1\n", ""));
        assertThat(converse("tuga", "STO {X,2.5\nX\n")).isEqualTo(new Result(0, "X = 2.5\n", ""));
    }

    @Test
    void helpExplainsAndQuitLeaves() {
        Result result = converse("ptml", "help\nhelp locate\nhelp locat\nquit\nDBG.MSG \"too late\"\n");
        assertThat(result.succeeded().out())
                .contains("Strings", "LOCATE x,y", "Example:")
                .doesNotContain("too late");
        assertThat(result.err()).contains("did you mean LOCATE?");
    }

    @Test
    void atATerminalItGreetsKeepsWhatWasTypedAheadAndShowsTheTurtle() throws Exception {
        try (Desktop desktop = new Desktop(sandbox)) {
            Process terminal = startAtATerminal(desktop);
            terminal.getOutputStream().write("PEN 0\rMOVE {40,60\rRIGHT 90\r".getBytes(StandardCharsets.UTF_8));
            terminal.getOutputStream().flush();
            desktop.awaitTitle(".");
            Await.until(
                    "the turtle's nose shows to the right of its place",
                    () -> desktop.pixel(
                                    desktop.picture().getWidth() * 97 / 640,
                                    desktop.picture().getHeight() * 121 / 480)
                            != 0);
            desktop.keepScreenshot("repl-turtle");
            type(terminal, 4, "quit\r");
            assertThat(desktop.awaitExit().succeeded().out()).contains("`help` lists the commands");
        }
    }

    @Test
    void atATerminalItCompletesRecallsAndDrawsInTheWindow() throws Exception {
        try (Desktop desktop = new Desktop(sandbox)) {
            Process terminal = startAtATerminal(desktop);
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

    /** script(1) gives the REPL a terminal, so that JLine edits the lines. */
    private Process startAtATerminal(Desktop desktop) throws IOException {
        ProcessBuilder builder = sandbox.process(
                "script", "-qfec", "stty cols 80 rows 24; \"$PENTO\" repl tuga --dump-state state.json", "/dev/null");
        builder.environment()
                .putAll(Map.of(
                        "PENTO",
                        Project.SCRIPT.toString(),
                        "TERM",
                        "xterm",
                        "XDG_STATE_HOME",
                        sandbox.path("state").toString()));
        return desktop.start(builder);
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
