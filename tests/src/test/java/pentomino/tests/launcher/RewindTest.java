package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Sandbox;
import pentomino.tests.harness.UnseenWindow;

/** Rewinding and resuming, frame by frame, in a window that is never shown. */
class RewindTest {
    /** Adds each key's press to a saved total, which it loads again in every frame. */
    private static final String SAVES = """
            VAR total,0
            again:
              FILE.CHK "saves/total.dat",saved
              IF.EQ saved,1
                CLOAD "saves/total.dat",total
                ADD total,total,0
              ENDIF
              INKEY key
              IF.NEQ key,"NONE"
                RND gain,1,99
                ADD total,total,gain
                CSAVE "saves/total.dat",total
                SOUND 440,50
              ENDIF
              LOCATE 0,0
              PRINT total
              VSYNC
              GOTO again
            """;

    private static final String SCRIPT = """
            const game = pento.load("dot.cg");
            pento.onFrame((frame) => {
              if (Math.random() < 0.05) pento.press("RIGHT");
              game.variables.luck = Math.floor(1e6 * Math.random());
              console.log(frame);
            });
            game.run();
            """;

    private static final List<Key> KEYS = List.of(Key.LEFT, Key.RIGHT, Key.UP, Key.DOWN, Key.SPACE);
    /** Pressed only in frames that are then rewound. */
    private static final Key REGRETTED = Key.Q;

    private Sandbox played;
    private Sandbox fresh;

    @BeforeEach
    void writePrograms(@TempDir Path folder) throws IOException {
        played = new Sandbox(folder.resolve("played"));
        fresh = new Sandbox(folder.resolve("fresh"));
        for (Sandbox sandbox : List.of(played, fresh)) {
            sandbox.write("saves.ptm", SAVES)
                    .write("dot.cg", Games.DOT)
                    .write("random.js", SCRIPT)
                    .write("echo.b", ",.>".repeat(400));
            for (String examples : List.of("cgl", "tuga", "tetromino", "polyglot")) {
                Project.copyFolder(Project.EXAMPLES.resolve(examples), Files.createDirectories(sandbox.path(examples)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cgl/bricks.cg",
        "tuga/garden.tuga",
        "saves.ptm",
        "echo.b",
        "tetromino/add8.t",
        "random.js",
        "polyglot/gems.js"
    })
    void rewindingAndPlayingOnEqualsAFreshRunWithTheKeysThatWereKept(String program) throws IOException {
        Random random = new Random(program.hashCode());
        String input = "Every byte must come again. ".repeat(20);
        List<String> common = List.of(
                program, "--tetromino.DropsPerFrame=1", "--dump-state", "state.json", "--screenshot", "last.png");
        long frames;
        try (UnseenWindow run = start(input, common, "--window", "--record-keys", "kept.keys")) {
            for (boolean oneFrame : List.of(false, true, false)) {
                playAtRandom(run, random);
                run.send(new KeyEvent.Down(REGRETTED));
                run.play(1);
                run.send(new KeyEvent.Up(REGRETTED));
                long from = run.frame();
                assertThat(from - run.rewind(oneFrame)).isIn(oneFrame ? List.of(1L) : List.of(4L, 10L, 60L, 120L));
            }
            playAtRandom(run, random);
            frames = run.frame();
            assertThat(run.finish().succeeded().err()).isEmpty();
        }
        String kept = Files.readString(played.path("kept.keys"));
        assertThat(kept).contains(" down ").doesNotContain(" " + REGRETTED + "\n");

        List<String> replay = new ArrayList<>(common);
        replay.addAll(List.of("--headless", "--keys", "kept.keys", "--frames", Long.toString(frames)));
        fresh.write("kept.keys", kept)
                .pentoWithInput(input.getBytes(StandardCharsets.UTF_8), replay)
                .succeeded();
        assertThat(played.json("state.json")).isEqualTo(fresh.json("state.json"));
        assertThat(played.path("last.png")).hasSameBinaryContentAs(fresh.path("last.png"));
    }

    @Test
    void aReplaySavesNothingAndLeavesTheLaterSaveOnDisk() throws IOException {
        Path save = played.write("saves/total.dat", "1000").path("saves/total.dat");
        try (UnseenWindow run = start("", List.of("saves.ptm", "--dump-state", "state.json"))) {
            run.tap(Key.A);
            String first = Files.readString(save);
            run.play(130);
            run.tap(Key.A);
            String second = Files.readString(save);
            FileTime savedAt = Files.getLastModifiedTime(save);

            run.rewind(false);
            run.play(5);
            run.finish().succeeded();

            assertThat(save).hasContent(second);
            assertThat(Files.getLastModifiedTime(save)).isEqualTo(savedAt);
            assertThat(save.getParent().toFile().list()).containsExactly("total.dat");
            assertThat(first).isNotIn("1000", second);
            assertThat(variable("total")).hasToString(first);
        }
    }

    @Test
    void aReplayPrintsNothingAndReadsTheProgramAsItFirstWas() throws IOException {
        try (UnseenWindow run = start("", List.of("random.js", "--dump-state", "-"))) {
            run.play(3);
            played.write("random.js", "throw 1");
            Files.delete(played.path("dot.cg"));
            run.rewind(true);
            run.play(2);

            assertThat(run.finish().succeeded().out())
                    .startsWith("1\n2\n3\n4\n4\n5\n{")
                    .containsOnlyOnce("\"frames\"");
        }
    }

    @Test
    void aKeyIsLetGoIfItIsUpByNowAndAKeyScriptPlaysOn() throws IOException {
        played.write("demo.keys", "2 down UP\n90 up UP\n");
        try (UnseenWindow run =
                start("", List.of("dot.cg", "--seed", "5", "--keys", "demo.keys", "--record-keys", "kept.keys"))) {
            run.send(new KeyEvent.Down(Key.LEFT), new KeyEvent.Down(Key.RIGHT));
            run.play(60);
            run.send(new KeyEvent.Up(Key.LEFT));
            run.play(39);
            assertThat(run.rewind(false)).isEqualTo(40);
            run.play(60);
        }
        assertThat(played.path("kept.keys"))
                .content()
                .startsWith("seed 5\n2 down UP\n2 down LEFT\n2 down RIGHT\n41 up LEFT\n90 up UP\n#");
    }

    @Test
    void aRewindPassesOverAnEndingAfterWhichTheProgramRanAgain() throws IOException {
        played.write("count.tuga", "INC A\nFORWARD 1\nFORWARD 1\nFORWARD 1\nFORWARD 1\nFORWARD 1\n");
        try (UnseenWindow run = start("", List.of("count.tuga", "--dump-state", "state.json"))) {
            run.play(2);
            run.window().pacer().step();
            run.send(new KeyEvent.Down(Key.ENTER), new KeyEvent.Up(Key.ENTER));
            run.awaitFrame(4);
            run.play(1);
            assertThat(run.rewind(true)).isEqualTo(4);
        }
        assertThat(played.json("state.json")).containsEntry("frames", 4).containsEntry("status", "stopped");
    }

    @Test
    void bothKindsOfGifHoldOnlyTheFramesThatWereKept() throws IOException {
        try (UnseenWindow run =
                start("", List.of("dot.cg", "--seed", "1", "--record", "whole.gif", "--record-keys", "kept.keys"))) {
            run.listener().recordingToggled();
            run.play(29);
            run.tap(Key.RIGHT);
            run.play(58);
            assertThat(run.rewind(false)).isEqualTo(30);
            run.play(15);
        }
        fresh.pento("dot.cg", "--headless", "--seed", "1", "--frames", "45", "--record", "whole.gif")
                .succeeded();
        assertThat(played.path("whole.gif")).hasSameBinaryContentAs(fresh.path("whole.gif"));

        try (ImageInputStream gif =
                ImageIO.createImageInputStream(played.path("dot.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(gif).next();
            reader.setInput(gif);
            int hundredths = 0;
            for (int i = 0; i < reader.getNumImages(true); i++) {
                assertThat(reader.read(i)).isNotNull();
                IIOMetadataNode picture =
                        (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                hundredths +=
                        Integer.parseInt(((IIOMetadataNode) picture.getElementsByTagName("GraphicControlExtension")
                                        .item(0))
                                .getAttribute("delayTime"));
            }
            assertThat(hundredths).as("44 frames at 30 a second").isEqualTo(147);
        }
    }

    @Test
    void theSeedReachesMathRandom() {
        played.write(
                "mean.js",
                "const all = Array.from({length: 1e4}, Math.random);\nconsole.log(all.reduce((a, b) => a + b) / 1e4, Math.min(...all), Math.max(...all));");
        String first =
                played.pento("mean.js", "--headless", "--seed", "1").succeeded().out();

        assertThat(played.pento("mean.js", "--headless", "--seed", "1").out()).isEqualTo(first);
        assertThat(played.pento("mean.js", "--headless", "--seed", "2")
                        .succeeded()
                        .out())
                .isNotEqualTo(first);
        assertThat(first).matches("0\\.(49|50)\\d+ 0\\.000\\d+ 0\\.999\\d+\n");
    }

    private UnseenWindow start(String input, List<String> arguments, String... more) {
        return new UnseenWindow(
                played.path(""),
                input,
                Stream.concat(arguments.stream(), Stream.of(more)).toArray(String[]::new));
    }

    private Object variable(String name) throws IOException {
        return ((Map<?, ?>) played.json("state.json").get("variables")).get(name);
    }

    /** For a little over two seconds at the highest frame rate. Keys may be left down. */
    private static void playAtRandom(UnseenWindow run, Random random) {
        for (int i = 0; i < 16; i++) {
            Key key = KEYS.get(random.nextInt(KEYS.size()));
            run.send(random.nextBoolean() ? new KeyEvent.Down(key) : new KeyEvent.Up(key));
            if (i % 8 == 0) {
                run.send(new KeyEvent.Flip(1 + random.nextInt(16)));
            }
            run.play(9 + random.nextInt(4));
        }
    }
}
