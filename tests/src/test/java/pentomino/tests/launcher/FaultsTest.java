package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** However a run ends and whatever the machine lacks, there is one clear line or no trouble, and nothing is lost. */
class FaultsTest {
    private static final List<String> KEEP_EVERYTHING = List.of(
            "--keys",
            "in.keys",
            "--record",
            "out.gif",
            "--audio",
            "out.wav",
            "--record-keys",
            "out.keys",
            "--dump-state",
            "out.json",
            "--screenshot",
            "out.png");

    private Sandbox sandbox;

    @BeforeEach
    void writeGames(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .write("dot.cg", Games.DOT)
                .write("hangs.cg", Games.HANGS)
                .write("fails.cg", Games.FAILS)
                .write("in.keys", "seed 5\n2 press X\n")
                .write("ready.js", "pento.onFrame(frame => frame === 3 && console.log('ready'))");
    }

    @Test
    void anErrorLeavesEverythingComplete() throws Exception {
        assertThat(sandbox.pento(keepingEverything("run", "fails.cg", "--headless"))
                        .status())
                .isEqualTo(1);
        assertThreeFramesWereKept("error");
    }

    @Test
    void aTimeoutLeavesEverythingComplete() throws Exception {
        Result result = sandbox.pento(keepingEverything("run", "hangs.cg", "--headless", "--timeout", "2"));
        assertThat(result).isEqualTo(new Result(124, "", "pento: stopped by --timeout\n"));
        assertThreeFramesWereKept("stopped");
    }

    @Test
    void aProgramIsStoppedBetweenTwoFrames() throws Exception {
        sandbox.write(
                "slow.cg", "~a\n~a {\n  $i = [0]\n  while [$i < 9999] {\n    $i = [$i + 1]\n  }\n  $n = [$n + 1]\n}\n");
        Process process = sandbox.script("ready.js", "slow.cg", "--headless", "--dump-state", "out.json")
                .start();
        awaitReady();
        process.destroy();
        sandbox.finish(process);
        Map<String, Object> state = sandbox.json("out.json");
        assertThat(state).containsEntry("variables", Map.of("i", 9999, "n", state.get("frames")));
    }

    @Test
    void aProgramThatDoesNotLoadLeavesEarlierRecordings() throws Exception {
        sandbox.pento(keepingEverything("run", "hangs.cg", "--headless", "--frames", "3"))
                .succeeded();
        sandbox.write("typo.cg", "oops");
        Result result = sandbox.pento(
                "typo.cg", "--headless", "--record", "out.gif", "--record-keys", "out.keys", "--audio", "out.wav");
        assertThat(result.err()).contains("out.gif is left as it was");
        assertThreeFramesWereKept("stopped");
    }

    @Test
    void aSignalLeavesEverythingComplete() throws Exception {
        Process process = sandbox.script(keepingEverything("run", "ready.js", "hangs.cg", "--headless"))
                .start();
        awaitReady();
        process.destroy(); // the JVM takes TERM as it takes Ctrl-C, which a background test run would ignore
        assertThat(sandbox.finish(process).err()).isEmpty();
        assertThreeFramesWereKept("stopped");
    }

    @Test
    void aClosedWindowLeavesEverythingComplete() throws Exception {
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("Retro", keepingEverything("run", "ready.js", "hangs.cg"));
            awaitReady();
            assertThat(desktop.closeWindow().succeeded().err()).isEmpty();
        }
        assertThreeFramesWereKept("stopped");
    }

    @Test
    void aTimeoutEndsAProgramThatWaitsForInput() throws Exception {
        Result result = sandbox.write("read.bf", "+>,")
                .finish(sandbox.script("run", "read.bf", "--timeout", "3", "--dump-state", "out.json"));
        assertThat(result.status()).isEqualTo(124);
        assertThat(sandbox.json("out.json")).containsEntry("status", "stopped").containsEntry("pointer", 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"yes.js|for (;;) console.log('y')", "yes.bf|+[.]", "yes.ptm|'a:\nDBG.MSG \"y\"\nGOTO a'"})
    void aClosedPipeEndsTheRunQuietly(String file, String program) throws Exception {
        sandbox.write(file, program);
        Result result = sandbox.finish(sandbox.process(
                "bash",
                "-o",
                "pipefail",
                "-c",
                "\"$0\" run $1 --headless | head -c 2",
                Project.SCRIPT.toString(),
                file));
        assertThat(result.succeeded().err()).isEmpty();
        assertThat(result.out()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--record", "--audio", "--record-keys", "--dump-state"})
    void aFullDiskIsOneLineAndOtherResultsAreStillWritten(String option) {
        Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));
        Result result = sandbox.pento(
                "run", "dot.cg", "--headless", "--frames", "3000", option, "/dev/full", "--screenshot", "out.png");
        assertThat(result)
                .isEqualTo(new Result(2, "", "pento: error: cannot write /dev/full: no space left on device\n"));
        assertThat(sandbox.path("out.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no display of that name"})
    void withoutADisplayTheLastFrameIsSavedAsANewFile(String display) throws Exception {
        sandbox.write("dot.png", "precious");
        ProcessBuilder pento = sandbox.script("run", "dot.cg", "--dump-state", "out.json");
        pento.environment().put("DISPLAY", display);
        assertThat(sandbox.finish(pento).succeeded().err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("--headless", "600 frames"),
                        line -> assertThat(line).endsWith("dot-2.png"));
        assertThat(sandbox.json("out.json")).containsEntry("frames", 600);
        assertThat(sandbox.image("dot-2.png").getWidth()).isEqualTo(30);
        assertThat(sandbox.path("dot.png")).hasContent("precious");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr", "de"})
    void theDefaultLocaleChangesNothing(String language) {
        String[] command = {
            "run",
            "IDIOT.CG",
            "--headless",
            "--frames",
            "5",
            "--keys",
            "i.keys",
            "--timeout",
            "60.5",
            "--dump-state",
            "-"
        };
        Result usual = sandbox.write("IDIOT.CG", Games.DOT)
                .write("i.keys", "2 PRESS right\n")
                .pento(command)
                .succeeded();
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.of(language));
        try {
            assertThat(sandbox.pento(command)).isEqualTo(usual);
        } finally {
            Locale.setDefault(original);
        }
    }

    private void awaitReady() throws Exception {
        Await.until(
                "three frames have run",
                () -> Files.readString(sandbox.path(".out")).contains("ready"));
    }

    private static String[] keepingEverything(String... command) {
        return Stream.concat(Stream.of(command), KEEP_EVERYTHING.stream()).toArray(String[]::new);
    }

    private void assertThreeFramesWereKept(String status) throws Exception {
        assertThat(sandbox.json("out.json")).containsEntry("status", status).containsEntry("frames", 3);
        String stop = status.equals("stopped") ? "# To stop where the recording did: --frames 3\n" : "";
        assertThat(sandbox.path("out.keys")).hasContent("seed 5\n2 down X\n3 up X\n" + stop);
        assertThat(sandbox.image("out.png").getWidth()).isEqualTo(30);
        assertThat(ImageIO.read(sandbox.path("out.gif").toFile()).getWidth()).isEqualTo(360);
        assertThat(Files.readAllBytes(sandbox.path("out.gif"))).endsWith(0x3b);
        try (AudioInputStream sound =
                AudioSystem.getAudioInputStream(sandbox.path("out.wav").toFile())) {
            assertThat(sound.getFrameLength()).isEqualTo(4410);
            assertThat(sound.readAllBytes()).hasSize(2 * 4410);
        }
        assertThat(sandbox.path("")).isDirectoryNotContaining("glob:**.part");
    }
}
