package pentomino.tests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class ProfileCommandTest {
    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void theHottestSubroutineAndLineAreFoundAcrossLanguages() {
        sandbox.write(
                        "lib.ptm",
                        "EXIT\ngrind:\nINC n\nSTR.REPT s,200000,\"ab\"\nSTR.REPL t,s,\"a\",\"xy\"\nINC n\nRET\n")
                .write("game.cg", "~play\n~play {\n  $x = call:work\n}\n")
                .write("main.js", """
                        const lib = pento.load("lib.ptm");
                        Polyglot.export("work", function work() { lib.call("grind"); return 1; });
                        pento.load("game.cg").run();
                        """);
        String report = sandbox.pento("profile", "main.js", "--headless", "--frames", "400")
                .succeeded()
                .out();
        assertThat(report)
                .containsPattern("with its calls\n +[0-9.]+% +[0-9.]+%  grind  \\(lib.ptm\\)\n")
                .contains("~play  (game.cg)", "work  (main.js)")
                .containsPattern("Hottest lines\n +[0-9.]+%  lib.ptm:5 +STR.REPL t,s,\"a\",\"xy\"\n");
    }

    @Test
    void aRunThatIsCutShortStillReports() {
        sandbox.write("spin.tuga", "LABEL A\nEVAL sum(seq(N,N,1,900\nGOTO A\n");
        Result result = sandbox.pento("profile", "spin.tuga", "--headless", "--timeout", "8", "--profile.Rows=1");
        assertThat(result.status()).isEqualTo(124);
        assertThat(result.out()).contains("spin.tuga:2  EVAL sum(seq(").doesNotContain("GOTO");
    }
}
