package pentomino.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Unpacks the package far from the checkout, in a read-only folder with a space in its name, and runs it with no Java. */
class PackageTest {
    private static final Result QUIET_SUCCESS = new Result(0, "", "");

    @TempDir
    static Path folder;

    private static Sandbox sandbox;
    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        sandbox = new Sandbox(folder);
        String archive = sandbox.finish(
                        sandbox.process(Project.ROOT.resolve("build").toString(), "dist"))
                .succeeded()
                .out()
                .strip();
        assertThat(archive).matches(".*/pento-[0-9.]+-[a-z]+-\\w+\\.tar\\.gz");
        home = Files.createDirectories(folder.resolve("my gämes"));
        sandbox.finish(sandbox.process("tar", "-xzf", archive, "--strip-components=1", "-C", home.toString()))
                .succeeded();
        sandbox.finish(sandbox.process("chmod", "-R", "a-w", home.toString())).succeeded();
    }

    @AfterAll
    static void allowCleaningUp() throws Exception {
        sandbox.finish(sandbox.process("chmod", "-R", "u+w", home.toString())).succeeded();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cgl/bricks.cg",
                "tetriscript/sierpinski.b",
                "tetromino/add8.t",
                "tuga/garden.tuga",
                "ptml/aquarium.ptm"
            })
    void anExampleOfEachLanguageRunsCompiled(String example) throws Exception {
        Result result = pento(
                Map.of("PATH", "/nowhere", "XDG_CACHE_HOME", "/dev/null/unwritable"),
                "run",
                home.resolve("examples").resolve(example).toString(),
                "--headless",
                "--frames",
                "20000",
                "--engine.TraceCompilation",
                "--engine.BackgroundCompilation=false",
                "--engine.FirstTierCompilationThreshold=5",
                "--engine.OSRCompilationThreshold=500",
                "--engine.CompileImmediately=" + example.endsWith(".b"));
        assertThat(result.succeeded().err()).contains("opt done").doesNotContain("opt fail", "WARNING");
    }

    @Test
    void theFirstRunMakesACacheWhoseDamageCostsOnlyTime() throws Exception {
        Path caches = folder.resolve("cache");
        Map<String, String> user = Map.of("PATH", System.getenv("PATH"), "XDG_CACHE_HOME", caches.toString());
        String[] command = {home + "/examples/cgl/flap.cg", "--headless", "--frames", "5"};
        assertThat(pento(user, command)).isEqualTo(QUIET_SUCCESS);
        Await.until(
                "the cache is made",
                () -> Files.isDirectory(caches.resolve("pento"))
                        && Stream.of(caches.resolve("pento").toFile().list())
                                .sorted()
                                .collect(Collectors.joining(" "))
                                .matches("\\d+\\.aot \\d+\\.aot\\.made"));

        Map<String, String> logging = new HashMap<>(user);
        logging.put("PENTO_JAVA_OPTS", "-XX:AOTMode=on -Xlog:class+load:file=jvm.log");
        assertThat(pento(logging, command)).isEqualTo(QUIET_SUCCESS);
        assertThat(sandbox.path("jvm.log"))
                .content()
                .contains("CglMachine source: shared objects file")
                .doesNotContain("org.lwjgl", "com.badlogic", "java.awt");

        Path cache = Project.filesBelow(caches.resolve("pento")).getFirst();
        Files.createDirectory(Path.of(cache + ".lock")); // so that no new cache is being made when the test ends
        byte[] bytes = Files.readAllBytes(cache);
        Arrays.fill(bytes, bytes.length / 10, bytes.length / 2, (byte) 0x55);
        for (int length : List.of(bytes.length, bytes.length / 20, 0)) {
            Files.delete(cache);
            Files.write(cache, Arrays.copyOf(bytes, length));
            assertThat(pento(user, command)).isEqualTo(QUIET_SUCCESS);
        }
    }

    private static Result pento(Map<String, String> environment, String... arguments) throws Exception {
        ProcessBuilder pento = sandbox.process(Stream.concat(Stream.of(home + "/bin/pento"), Stream.of(arguments))
                .toArray(String[]::new));
        pento.environment().clear();
        pento.environment().putAll(environment);
        return sandbox.finish(pento);
    }
}
