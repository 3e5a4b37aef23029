package pentomino.tests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Sandbox;

/** The CPU sampler's three outputs, on a run that crosses from JavaScript through CGL into PTML. */
class ProfilerTest {
    private Sandbox sandbox;

    @BeforeEach
    void writePrograms(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .write("lib.ptm", "EXIT\ngrind:\nFOR i,0,300000\nMUL x,i,i\nNEXT\nRET\n")
                .write("game.cg", "~play\n~play {\n  $x = call:work\n}\n")
                .write("main.js", """
                        const lib = pento.load("lib.ptm");
                        Polyglot.export("work", function work() { lib.call("grind"); return 1; });
                        const end = Date.now() + 1500;
                        pento.onFrame(() => Date.now() > end && pento.stop());
                        pento.load("game.cg").run();
                        """);
    }

    @Test
    void theCallTreeCrossesLanguages() {
        String tree = sandbox.pento("run", "main.js", "--headless", "--cpusampler=calltree")
                .succeeded()
                .out();
        assertThat(tree)
                .containsPattern(
                        "(?s)\n :program .*main.js~1.*\n  ~play .*game.cg~2.*\n   work .*\n    grind .*lib.ptm~[23]");
    }

    @Test
    void theFlameGraphIsWrittenWhereAsked() throws IOException {
        sandbox.pento(
                        "run",
                        "main.js",
                        "--headless",
                        "--cpusampler=flamegraph",
                        "--cpusampler.OutputFile=" + sandbox.path("flame.svg"))
                .succeeded();
        assertThat(Files.readString(sandbox.path("flame.svg"))).contains("<svg", "grind", "~play");
    }
}
