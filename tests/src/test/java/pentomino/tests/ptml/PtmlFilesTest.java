package pentomino.tests.ptml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class PtmlFilesTest {
    private static final String SECRET = "DBG.MSG \"secret\"";
    private static final int MOST_KILLS = 30;

    private Sandbox sandbox;

    @BeforeEach
    void makeFolders(@TempDir Path folder) throws IOException {
        sandbox = new Sandbox(folder).write("outside/file", SECRET).write("game/score", "old");
        Files.createSymbolicLink(sandbox.path("game/link"), sandbox.path("outside/file"));
        Files.createSymbolicLink(sandbox.path("game/door"), sandbox.path("outside"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INCL \"#\"",
                "CLOAD \"#\",v",
                "BLOAD \"#\",a",
                "CSAVE \"#\",1",
                "BSAVE \"#\",a",
                "FILE.CHK \"#\",v"
            })
    void nothingReachesOutOfTheProgramsFolder(String command) {
        for (String path : List.of(
                "../outside/file",
                "..\\outside\\file",
                sandbox.path("outside/file").toString(),
                "link",
                "door/file",
                "door/new/file")) {
            Result result = run("ARR.NEW a\n" + command.replace("#", path));
            assertThat(result.status()).as(path).isEqualTo(1);
            int column = command.startsWith("INCL") ? 6 : 1;
            assertThat(result.err()).contains("main.ptm:2:" + column + ": error: Cannot access file: " + path);
            assertThat(result.out()).isEmpty();
        }
        assertThat(sandbox.path("outside/file")).hasContent(SECRET);
        assertThat(Project.filesBelow(sandbox.path("outside"))).hasSize(1);
    }

    @Test
    void anOptionLiftsTheConfinement() {
        Result result = run("INCL ../outside/file\nCSAVE \"..\\outside\\saved\",7", "--allow-files");
        assertThat(result.succeeded().out()).isEqualTo("secret\n");
        assertThat(sandbox.path("outside/saved")).hasContent("7");
    }

    @Test
    void aSaveThatFailsHalfWayLeavesTheOldFile() throws Exception {
        sandbox.write("game/main.ptm", "STR.REPT big,3000000,\"x\"\nCSAVE \"score\",big");
        Result result = sandbox.finish(sandbox.process(
                "sh",
                "-c",
                "\"$0\" --version && ulimit -f 1000 && exec \"$0\" run game/main.ptm --headless",
                Project.SCRIPT.toString()));
        assertThat(result.err()).contains("main.ptm:2:1: error: Cannot access file: score");
        assertThat(Project.filesBelow(sandbox.path("game")))
                .noneMatch(file -> file.toString().endsWith(".part"));
        assertThat(sandbox.path("game/score")).hasContent("old");
    }

    @Test
    void aKillDuringASaveLeavesTheOldFile() throws Exception {
        int size = 16 << 20;
        sandbox.write("game/main.ptm", "STR.REPT big," + size + ",\"x\"\nagain:\nCSAVE \"score\",big\nGOTO again");
        sandbox.finish(sandbox.script("--version")).succeeded(); // which may have to build first

        // A draft that stays behind shows that the kill fell within a save, and not between two.
        for (int kills = 0; kills < MOST_KILLS && !hasDraft(); kills++) {
            Process pento = sandbox.script("run", "game/main.ptm", "--headless").start();
            try {
                Await.until("a save is under way", this::hasDraft);
            } finally {
                pento.destroyForcibly().waitFor();
            }
            String score = Files.readString(sandbox.path("game/score"));
            assertThat(score.equals("old") || score.equals("x".repeat(size)))
                    .as("the file, of %d bytes, is that of the last complete save", score.length())
                    .isTrue();
        }
        assertThat(hasDraft()).as("a kill fell within a save").isTrue();
    }

    @Test
    void aChangedIncludeIsReadAgainByTheNextLoad() throws IOException {
        sandbox.write("game/main.ptm", "INCL part.ptm");
        Source source = Source.newBuilder("ptml", sandbox.path("game/main.ptm").toFile())
                .build();
        try (Context context = Context.newBuilder("ptml").allowIO(IOAccess.ALL).build()) {
            for (int version = 1; version <= 2; version++) {
                sandbox.write("game/part.ptm", "VAR version," + version);
                assertThat(context.eval(source)
                                .getMember("variables")
                                .getMember("version")
                                .asInt())
                        .isEqualTo(version);
            }
        }
    }

    @Test
    void aStringIsTheBytesOfItsFile() {
        String program = "DBG.MSG \"é€\"";
        sandbox.write("game/old.ptm", program.getBytes(Charset.forName("windows-1252")));
        sandbox.write("game/wide.ptm", program.getBytes(StandardCharsets.UTF_16));
        assertThat(run("INCL old.ptm\nINCL wide.ptm").succeeded().out())
                .isEqualTo("\u00e9\u0080\n\u00c3\u00a9\u00e2\u0082\u00ac\n");
    }

    private boolean hasDraft() throws IOException {
        try (Stream<Path> files = Files.list(sandbox.path("game"))) {
            return files.anyMatch(file -> file.toString().endsWith(".part"));
        }
    }

    private Result run(String program, String... options) {
        return sandbox.write("game/main.ptm", program)
                .pento(Stream.concat(Stream.of("run", "game/main.ptm", "--headless"), Stream.of(options))
                        .toArray(String[]::new));
    }
}
