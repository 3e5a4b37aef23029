package pentomino.tests.tetromino;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.embed.PentoConsole;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Sandbox;

/** A structure as a function, and as a library that may change between loads. */
class TetrominoCallTest {
    private final Context context = Context.newBuilder("tetromino")
            .allowIO(IOAccess.ALL)
            .out(OutputStream.nullOutputStream())
            .build();

    @AfterEach
    void close() {
        context.close();
    }

    @Test
    void theAdderAddsAllPairsOfBytes() {
        List<String> rows = new Sandbox(Project.EXAMPLES)
                .pento("tetromino", "table", "tetromino/add8.t")
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(rows).hasSize(1 + 256 * 256);
        for (int row = 0; row < 256 * 256; row++) {
            assertThat(Integer.parseInt(rows.get(1 + row).substring(17), 2)).isEqualTo(row / 256 + row % 256);
        }
    }

    @Test
    void integersBitsAndNamesGoInAndComeOut() throws IOException {
        Value add = example("add8.t");
        assertThat(add.execute(200, 101).asInt()).isEqualTo(301);
        assertThat(add.execute(0xffff).asInt()).isEqualTo(510);
        assertThat(add.execute("0000001100000001").asString()).isEqualTo("000000100");
        Value named = add.execute(ProxyObject.fromMap(Map.of("a7", 1, "b7", true)));
        assertThat(named.getMember("s8").asInt()).isEqualTo(1);
        assertThat(named.getMember("s7").asInt()).isZero();
    }

    @Test
    void manyCallsGiveWhatTheFirstOnesDo() throws IOException {
        Value add = example("add8.t");
        for (int pair = 0; pair < 256 * 256; pair += 37) {
            assertThat(add.execute(pair / 256, pair % 256).asInt()).isEqualTo(pair / 256 + pair % 256);
        }
        assertThat(add.execute("0000001100000001").asString()).isEqualTo("000000100");
    }

    @Test
    void integersMayBeWiderThanALong(@TempDir Path folder) throws IOException {
        String copy = IntStream.range(0, 70)
                .mapToObj(x -> "in i " + x + " 0 out o " + x + " 0\n")
                .collect(Collectors.joining());
        Value program = load(new Sandbox(folder).write("copy.t", copy).path("copy.t"));
        assertThat(program.execute(1L << 34, 5).asBigInteger())
                .isEqualTo(BigInteger.ONE.shiftLeft(69).add(BigInteger.valueOf(5)));
    }

    @Test
    void wrongArgumentsAreNamed() throws IOException {
        Value add = example("add8.t");
        assertThatThrownBy(() -> add.execute(256, 0))
                .hasMessage("add8: the number 256 does not fit 8 unsigned input bits");
        assertThatThrownBy(() -> add.execute(-1, 0)).hasMessageContaining("does not fit");
        assertThatThrownBy(() -> add.execute(1, 2, 3)).hasMessageContaining("3 arguments cannot share 16 inputs");
        assertThatThrownBy(add::execute).hasMessageContaining("0 arguments");
        assertThatThrownBy(() -> add.execute(1.5, 2)).hasMessageContaining("not the number 1.5");
        assertThatThrownBy(() -> add.execute("01")).hasMessageContaining("wrong number of bits");
        assertThatThrownBy(() -> add.execute(ProxyObject.fromMap(Map.of("q", 1))))
                .hasMessageContaining("unknown input 'q'");
        assertThatThrownBy(() -> add.execute(ProxyObject.fromMap(Map.of("a0", 2))))
                .hasMessageContaining("must be 0 or 1");
    }

    @Test
    void aCallInTheMiddleOfARunDisturbsNothing() throws IOException {
        Value adder = example("fullAdder.t");
        PentoConsole console = PentoConsole.of(context);
        adder.invokeMember("run");
        Map<String, Object> alone = new HashMap<>(console.state().orElseThrow());
        long frames = console.frame();
        List<Integer> answers = new ArrayList<>();
        console.onFrame(frame -> answers.add(adder.execute(1, 1, 1).asInt()));
        adder.invokeMember("run");
        alone.put("frames", 2 * frames);
        assertThat(console.state().orElseThrow()).isEqualTo(alone);
        assertThat(answers).hasSize((int) frames).containsOnly(3);
    }

    @Test
    void aChangedLibraryIsReadAgain(@TempDir Path folder) throws IOException {
        Sandbox sandbox =
                new Sandbox(folder).write("main.t", "part 0 0 out o 0 1").write("part.t", "o 0");
        Value before = load(sandbox.path("main.t"));
        sandbox.write("part.t", "iv 0");
        assertThat(load(sandbox.path("main.t")).execute().asInt()).isEqualTo(1);
        assertThat(before.execute().asInt()).isZero();
    }

    @Test
    void wiresNeedNoFileAccess() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Context confined = Context.newBuilder("tetromino").out(out).build()) {
            confined.eval("tetromino", "il8 0 0 out o 0 6");
            assertThatThrownBy(() -> confined.eval("tetromino", "part 0 0"))
                    .hasMessageContaining("unknown structure part")
                    .hasMessageContaining("cannot search");
        }
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("o=1\n");
    }

    private Value example(String name) throws IOException {
        return load(Project.EXAMPLES.resolve("tetromino").resolve(name));
    }

    private Value load(Path file) throws IOException {
        return context.eval(Source.newBuilder("tetromino", file.toFile())
                .mimeType("application/x-tetromino+module")
                .build());
    }
}
