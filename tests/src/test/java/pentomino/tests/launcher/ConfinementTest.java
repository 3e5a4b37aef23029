package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** A program reaches its own folder and what the command line names, and JavaScript reaches nothing of the host. */
class ConfinementTest {
    private Sandbox sandbox;

    @BeforeEach
    void writeNeighbours(@TempDir Path folder) throws IOException {
        sandbox = new Sandbox(folder)
                .write("secret/dot.cg", Games.DOT)
                .write("secret/lib.js", "console.log('leaked')")
                .write("game/levels/dot.cg", Games.DOT)
                .write("game-2/dot.cg", Games.DOT);
        Files.createSymbolicLink(sandbox.path("game/link"), Path.of("../secret"));
        Files.createSymbolicLink(sandbox.path("game/dangling.png"), sandbox.path("secret/new.png"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret/dot.cg",
                "..\\\\secret\\\\dot.cg",
                "link/dot.cg",
                "levels/../../secret/dot.cg",
                "../game-2/dot.cg",
                "ROOT/secret/dot.cg"
            })
    void loadStaysInTheFolderUnlessAllowed(String path) {
        String script = "pento.load('" + path.replace("ROOT", sandbox.path("").toString()) + "')";
        Result refused = run(script);
        assertThat(refused.err()).contains("main.js:1:", "outside the program's folder", "--allow-files");
        assertThat(refused.status()).isEqualTo(1);
        run(script, "--allow-files").succeeded();
    }

    @Test
    void pathsStartAtTheScriptsFolderAndMayGoBelowIt() {
        run("pento.load('levels/dot.cg').run(); pento.screenshot('shots/first.png')")
                .succeeded();
        assertThat(sandbox.path("game/shots/first.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../secret/new.png", "link/new.png", "dangling.png", "../secret/deeper/new.png"})
    void screenshotsStayInTheFolder(String path) {
        assertThat(run("pento.load('levels/dot.cg').run(); pento.screenshot('" + path + "')")
                        .err())
                .contains("cannot write");
        assertThat(Project.filesBelow(sandbox.path("secret"))).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load('secret/lib.js')",
                "Polyglot.evalFile('js', 'secret/lib.js')",
                "import('../secret/lib.js').catch(e => console.error(e.message))"
            })
    void javaScriptsOwnLoadersAreConfinedToo(String script) {
        Result result = run(script);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).isNotEmpty().doesNotContain(".java:");
    }

    @Test
    void javaScriptSeesNoJavaUnlessAllowed() {
        String probe =
                "console.log([typeof Java, typeof java, typeof Packages, typeof fetch, typeof require, typeof pento.load.getClass].join())";
        assertThat(run(probe).succeeded().out()).isEqualTo("undefined,".repeat(5) + "undefined\n");
        assertThat(run("console.log(Java.type('java.lang.Math').abs(-3))", "--allow-host")
                        .succeeded()
                        .out())
                .isEqualTo("3\n");
    }

    private Result run(String script, String... options) {
        Stream<String> command = Stream.of("run", "game/main.js", "--headless", "--frames", "1");
        return sandbox.write("game/main.js", script)
                .pento(Stream.concat(command, Stream.of(options)).toArray(String[]::new));
    }
}
