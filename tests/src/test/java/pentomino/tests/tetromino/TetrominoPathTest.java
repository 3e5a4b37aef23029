package pentomino.tests.tetromino;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Where structures are found: by {@code --path}, and in the {@code ts} and {@code mc} folders around a file. */
class TetrominoPathTest {
    private static final String POSTS = IntStream.range(0, 8)
            .mapToObj(x -> "post " + x + " 0 in i " + x + " 0 out o " + x + " 4\n")
            .collect(Collectors.joining());
    private static final String ONE_POST = "post 0 0 out o 0 2";

    private Sandbox sandbox;

    @BeforeEach
    void writeProject(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .write("code/ts/gates/post.t", "iv 0")
                .write("code/mc/empty.mc", "")
                .write("code/ts/functions/COPY.t", POSTS)
                .write("code/ts/functions/one.t", ONE_POST)
                .write("code/secret/post.t", "o 0")
                .write("apart/COPY.t", POSTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run FILE --headless",
                "FILE --headless",
                "check FILE",
                "repl ptml --headless --with copy=FILE",
                "tetromino run FILE",
                "tetromino expand FILE",
                "tetromino il FILE",
                "tetromino table FILE",
                "tetromino table FILE --lut-dir luts",
                "tetromino draw FILE -o x.svg"
            })
    void everyCommandSearchesTheProjectAndThePath(String command) {
        pento(command.replace("FILE", "code/ts/functions/COPY.t")).succeeded();
        assertThat(pento(command.replace("FILE", "apart/COPY.t")).err()).contains("unknown structure post");
        pento(command.replace("FILE", "apart/COPY.t") + " --path code/ts").succeeded();
    }

    @Test
    void theProjectMayBeAboveTheWorkingFolder() {
        Sandbox inner = new Sandbox(sandbox.path("code/ts/functions"));
        assertThat(inner.pento("tetromino", "run", "one.t").succeeded().out()).isEqualTo("o=1\n");
        Result piped =
                inner.pentoWithInput(ONE_POST.getBytes(StandardCharsets.UTF_8), List.of("tetromino", "run", "-"));
        assertThat(piped.succeeded().out()).isEqualTo("o=1\n");
        sandbox.write("code/ts/gates/post.t", "iv");
        assertThat(inner.pento("check", "one.t").err()).startsWith("../../ts/gates/post.t:1:1: error");
        assertThat(pento("tetromino draw code/ts/functions/one.t -o x.svg").err())
                .startsWith("code/ts/gates/post.t:1:1: error");
    }

    @Test
    void thePathComesBeforeTheProject() {
        assertThat(pento("tetromino expand code/ts/functions/one.t --path code/secret")
                        .succeeded()
                        .out())
                .startsWith("o 0\n");
    }

    @Test
    void aStructureThatAScriptLoadsSearchesThemToo() {
        assertThat(script("console.log(pento.load('one.t')(''))").succeeded().out())
                .isEqualTo("1\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "pento.load('../gates/post.t') | cannot read",
                "pento.load('one.t'); pento.load('../../secret/post.t') | cannot read",
                "pento.load('one.t').run(); pento.screenshot('../gates/x.png') | cannot write"
            })
    void nothingElseIsOpened(String script, String refusal) {
        assertThat(script(script).err()).contains(refusal, "outside the program's folder");
    }

    @Test
    void aLinkIsNoProjectFolder() throws IOException {
        sandbox.write("linked/mc/empty.mc", "").write("linked/one.t", ONE_POST);
        Files.createSymbolicLink(sandbox.path("linked/ts"), Path.of("../code/secret"));
        assertThat(pento("check linked/one.t").err()).contains("unknown structure post");
    }

    @Test
    void aStructureIsNotOfferedItsOwnName() {
        sandbox.write("a/SWAP.t", "swap 0 0").write("a/outer.t", "inner 0 0").write("a/inner.t", "outers 0 0");
        assertThat(pento("check a/SWAP.t a/outer.t").err())
                .contains("unknown structure swap", "unknown structure outers")
                .doesNotContain("did you mean");
        sandbox.write("a/other.t", "swap 0 0");
        assertThat(pento("check a/other.t").err()).contains("did you mean SWAP?");
    }

    private Result script(String text) {
        return sandbox.write("code/ts/functions/main.js", text).pento("run", "code/ts/functions/main.js", "--headless");
    }

    private Result pento(String command) {
        return sandbox.pento(command.split(" ", -1));
    }
}
