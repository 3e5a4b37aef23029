package pentomino.tests.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class NewTest {
    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @ParameterizedTest
    @CsvSource({"cgl, main.cg", "ptml, main.ptm", "tuga, main.tuga", "tetriscript, main.tsc", "tetromino, main.t"})
    void theProgramIsCleanAndThePrintedCommandRunsIt(String language, String file) throws IOException {
        String path = "my-" + language + "/" + file;
        assertThat(sandbox.pento("new", language).succeeded().out()).contains("\n    pento run " + path + " --");
        assertThat(sandbox.pento("check", "--strict", path)).isEqualTo(new Result(0, "", ""));
        Result run = new Sandbox(sandbox.path("my-" + language))
                .pento("run", "--headless", "--frames", "100", "--dump-state", "state.json");
        assertThat(run.succeeded().err()).isEmpty();
        assertThat(sandbox.json("my-" + language + "/state.json")).containsEntry("language", language);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cgl  | main.cg  | v.starX < v.basketX ? "LEFT" : v.starX > v.basketX + 2 ? "RIGHT" : "SPACE"
            ptml | main.ptm | v.x != v.coinX ? "RIGHT" : "DOWN"
            """)
    void theGamesCanBePlayed(String language, String file, String key) {
        sandbox.pento("new", language, ".").succeeded();
        sandbox.write("play.js", """
                const game = pento.load("%s"), v = game.variables;
                pento.onFrame(() => v.score >= 3 ? pento.stop() : pento.press(%s));
                game.run();
                console.log(v.score);
                """.formatted(file, key));
        assertThat(sandbox.pento("play.js", "--headless", "--frames", "2000")
                        .succeeded()
                        .out())
                .isEqualTo("3\n");
    }

    @Test
    void nothingIsOverwritten() {
        sandbox.write("game/main.cg", "mine").write("game/notes.txt", "notes");
        Result refused = sandbox.pento("new", "cgl", "game");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("game/main.cg is there already");
        assertThat(sandbox.pento("new", "cgl", "game/notes.txt").status()).isEqualTo(2);
        assertThat(sandbox.path("game/main.cg")).hasContent("mine");
        assertThat(sandbox.path("game/notes.txt")).hasContent("notes");
    }

    @Test
    void anOddFolderIsQuotedAndAWrongLanguageMakesNone() {
        assertThat(sandbox.pento("new", "tuga", "Ada's art").succeeded().out())
                .contains("run 'Ada'\\''s art/main.tuga' --watch");
        assertThat(sandbox.pento("new", "ptlm", "game").err()).contains("did you mean ptml?");
        assertThat(sandbox.path("game")).doesNotExist();
    }
}
