package pentomino.tests.tetromino;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.launcher.Pento;
import pentomino.launcher.io.Shell;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Nesting, distances and files far beyond those of real programs. */
class TetrominoLimitsTest {
    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void billionsOfDropsAreCountedAndStreamed() throws IOException {
        nest("o 0", 40, 2);
        run("n40.t", "--frames", "2", "--tetromino.DropsPerFrame=5", "--dump-state", "s.json")
                .succeeded();
        assertThat(sandbox.json("s.json"))
                .containsEntry("total_drops", 1L << 40)
                .containsEntry("drops", 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"expand", "il"})
    void anEndlessListingEndsWhenItsPipeCloses(String mode) {
        nest("o 5", 40, 2);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        AtomicLong written = new AtomicLong();
        OutputStream head = new OutputStream() {
            @Override
            public void write(int unused) throws IOException {
                if (written.incrementAndGet() > 1_000_000) {
                    throw new IOException("Broken pipe");
                }
            }
        };
        Shell shell = new Shell(InputStream.nullInputStream(), head, err, sandbox.path(""), false);
        assertThat(new Pento(shell).execute("tetromino", mode, "n40.t")).isZero();
        assertThat(written).hasValueGreaterThan(1_000_000);
        assertThat(err.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void aPileThatOutgrowsMemoryIsAnErrorAtItsDrop() throws Exception {
        nest("\nih 0", 40, 2);
        sandbox.write("main.t", "n40 0 0 in a 0 0 out b 0 0");
        Result result = sandbox.finish(sandbox.script("tetromino", "table", "main.t"));
        assertThat(result.err()).contains("n0.t:2:1: error: the pile is too large");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void moreDropsThanCanBeCountedAreAnError() {
        nest("o 0", 70, 2);
        assertThat(run("n70.t").err()).startsWith("n63.t:2:1: error: n63 stands for more than");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "expand", "il", "table"})
    void billionsOfUsesOfNothingTakeNoTime(String mode) {
        nest("", 90, 2);
        sandbox.write("main.t", "n90 0 0 iv 0 in a 0 0 out b 0 4");
        assertThat(sandbox.pento("tetromino", mode, "main.t").succeeded().out()).isNotEmpty();
    }

    @Test
    void aThousandStructuresNestAndOneMoreIsAnError() {
        nest("iv 0", 1001, 1);
        assertThat(sandbox.pento("tetromino", "expand", "n1000.t").succeeded().out())
                .isEqualTo("iv 0\n");
        run("n1000.t").succeeded();
        assertThat(run("n1001.t").err()).startsWith("n1.t:1:1: error: structures are nested more than 1000 deep");
        sandbox.write("main.t", "n500 0 0\nn1000 0 0");
        assertThat(run("main.t").err()).startsWith("n501.t:1:1: error: structures are nested");
    }

    @Test
    void linksLeadNeitherOutOfReachNorInCircles() throws IOException {
        sandbox.write("secret/hidden.t", "o 0")
                .write("work/main.t", "hidden 0 0")
                .write("lib/part.t", "o 0");
        Files.createSymbolicLink(sandbox.path("work/hidden.t"), sandbox.path("secret/hidden.t"));
        assertThat(run("work/main.t").err())
                .startsWith("work/main.t:1:1: error: cannot read work/hidden.t: it is outside");
        Files.createSymbolicLink(sandbox.path("lib/again"), sandbox.path("lib"));
        sandbox.write("work/main.t", "part 0 0 out o 0 0");
        assertThat(run("work/main.t", "--tetromino.Path=lib").succeeded().out()).isEqualTo("o=1\n");
    }

    /** Writes n0.t, and further files that each use the one before several times. */
    private void nest(String innermost, int levels, int uses) {
        sandbox.write("n0.t", innermost);
        for (int level = 1; level <= levels; level++) {
            sandbox.write("n" + level + ".t", ("n" + (level - 1) + " 0 0\n").repeat(uses));
        }
    }

    private Result run(String... arguments) {
        return sandbox.pento(Stream.concat(Stream.of("run", "--headless"), Stream.of(arguments))
                .toArray(String[]::new));
    }
}
