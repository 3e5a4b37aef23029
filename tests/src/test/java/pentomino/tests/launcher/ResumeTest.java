package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.console.Key;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;
import pentomino.tests.harness.UnseenWindow;

/** {@code --watch} with and without {@code --resume}, in a window that is never shown. */
class ResumeTest {
    private Sandbox sandbox;

    @BeforeEach
    void writeProgram(@TempDir Path folder) {
        sandbox = new Sandbox(folder).write("dot.cg", Games.DOT);
    }

    @Test
    void thePlaceIsKeptThroughSavesThatFailSooner() throws IOException {
        try (UnseenWindow run = start("dot.cg", "--watch", "--resume", "--dump-state", "state.json")) {
            run.play(20);
            run.tap(Key.RIGHT);
            sandbox.write("dot.cg", Games.FAILS);
            run.await("it fails", () -> run.err().contains("dot.cg:4:"));
            assertThat(run.frame()).isEqualTo(3);
            sandbox.write("dot.cg", "oops");
            run.await("it does not load", () -> run.err().contains("waiting for a change"));
            sandbox.write("dot.cg", Games.DOT.replace("$x + 1", "$x + 17"));
            run.awaitFrame(23);
        }
        Map<?, ?> variables = (Map<?, ?>) sandbox.json("state.json").get("variables");
        assertThat(variables.get("x")).isEqualTo(17);
        assertThat(variables.get("lastPress")).isEqualTo(21);
    }

    @Test
    void theChangedProgramLoadsItsSaveAsItFirstWasAndDoesNotSaveAgain() throws IOException {
        String program =
                "CLOAD \"runs.dat\",runs\nADD runs,runs,1\nCSAVE \"runs.dat\",runs\nagain:\nVSYNC\nGOTO again\n";
        sandbox.write("runs.ptm", program).write("runs.dat", "5");
        try (UnseenWindow run = start("runs.ptm", "--watch", "--resume", "--dump-state", "state.json")) {
            run.play(4);
            sandbox.write("runs.ptm", program.replace(",1\n", ",100\n"));

            run.await("the replay has begun", () -> run.windowRequests() == 2);
            run.awaitFrame(5);
        }
        assertThat(((Map<?, ?>) sandbox.json("state.json").get("variables")).get("runs"))
                .hasToString("105");
        assertThat(sandbox.path("runs.dat")).hasContent("6");
    }

    @Test
    void aRunThatReadTooMuchToKeepSaysSoAndStartsAfresh() throws IOException {
        String program = "CLOAD \"a.dat\",a\nCLOAD \"b.dat\",a\nagain:\nVSYNC\nGOTO again\n";
        sandbox.write("big.ptm", program).write("a.dat", new byte[33 << 20]).write("b.dat", new byte[33 << 20]);
        try (UnseenWindow run = start("big.ptm", "--watch", "--resume")) {
            run.play(4);
            run.listener().rewindRequested(true);
            run.play(1);
            sandbox.write("big.ptm", "VSYNC\nVSYNC\n");
            run.awaitFrame(3);
            assertThat(run.err()).isEqualTo("pento: cannot resume: the program has read over 64 MiB\n");
        }
    }

    @Test
    void aWatchAloneStartsAgain() throws IOException {
        try (UnseenWindow run = start("dot.cg", "--watch", "--record-keys", "kept.keys")) {
            run.tap(Key.RIGHT);
            sandbox.write("dot.cg", Games.DOT + "\n");
            run.await("it has started again", () -> run.windowRequests() == 2 && run.frame() > 3);
        }
        assertThat(sandbox.path("kept.keys")).content().doesNotContain("RIGHT");
    }

    @Test
    void resumeNeedsWatch() {
        assertThat(sandbox.pento("dot.cg", "--resume"))
                .isEqualTo(new Result(2, "", "pento: error: --resume needs --watch\n"));
    }

    private UnseenWindow start(String... arguments) {
        return new UnseenWindow(sandbox.path(""), "", arguments);
    }
}
