package pentomino.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;

/** The package, run with no Java. */
class PackageTest extends UnpackedPackage {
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
    void anExampleKeepsItsBestScoreThoughItsFolderIsReadOnly() throws Exception {
        Map<String, String> user = Map.of("PATH", "/nowhere", "HOME", folder + "/player");
        String cavern = home + "/examples/ptml/cavern.ptm";
        sandbox.write("short.keys", "5 press SPACE\n60 down UP\n").write("long.keys", "5 press SPACE\n100 down UP\n");
        for (String keys : List.of("short.keys", "long.keys")) {
            assertThat(pento(user, cavern, "--headless", "--keys", keys, "--frames", "200"))
                    .isEqualTo(QUIET_SUCCESS);
        }
        assertThat(sandbox.path("player/.local/share/pento/examples/ptml/hiscore.dat"))
                .hasContent("14");
        assertThat(home.resolve("examples/ptml/hiscore.dat")).doesNotExist();
        assertThat(pento(user, cavern, "--headless", "--frames", "5", "--dump-state", "-")
                        .succeeded()
                        .out())
                .contains("\"best\" : \"14\"");
    }

    @Test
    void aGameIsExportedWithNothingToBuild() throws Exception {
        Result result = pento(Map.of("PATH", "/nowhere"), "export", home + "/examples/cgl/flap.cg", "-o", "flap.html");
        assertThat(result.succeeded().err()).isEmpty();
        assertThat(sandbox.path("flap.html")).content().contains("<title>flap</title>", "new Worker(");
    }

    @Test
    void thePickerOpensWithTheExamplesAndRunsOne() throws Exception {
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("^Pentomino$", command(Map.of("PATH", "/nowhere")));
            desktop.press("Return");
            desktop.awaitTitle("Retro");
            assertThat(desktop.closeWindow()).isEqualTo(QUIET_SUCCESS);
        }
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

    @Test
    void everyBundledLibraryHasItsLicence() throws Exception {
        Path licenses = home.resolve("licenses");
        String list = Files.readString(licenses.resolve("README.md"));
        for (String part : List.of("lib", "modules")) {
            for (Path jar : Project.filesBelow(home.resolve(part))) {
                try (JarFile content = new JarFile(jar.toFile())) {
                    if (!jar.endsWith("pento.jar") && content.getEntry("pentomino/") == null) {
                        assertThat(list).containsPattern("\\| \\Q" + jar.getFileName() + "\\E \\|[^|]*\\| \\[");
                    }
                }
            }
        }
        Pattern.compile("]\\((?!https:)([^)]+)\\)")
                .matcher(list)
                .results()
                .forEach(link -> assertThat(licenses.resolve(link.group(1))).exists());
        assertThat(list).contains("OpenAL Soft", "[BSD-3-Clause]");
        assertThat(licenses.resolve("UPL-1.0.txt")).content().contains("Universal Permissive License");
        assertThat(home.resolve("runtime/legal/java.base/LICENSE")).isNotEmptyFile();
    }

    @Test
    void textIsWrittenInTheConsolesCodePage() throws Exception {
        sandbox.write("accent.js", "console.log('é→'); console.error('é')");
        Result result = pento(
                Map.of("PATH", "/nowhere", "PENTO_JAVA_OPTS", "-Dstdout.encoding=cp850"), "accent.js", "--headless");
        assertThat(result).isEqualTo(new Result(0, "\u0082?\n", "é\n"));
    }
}
