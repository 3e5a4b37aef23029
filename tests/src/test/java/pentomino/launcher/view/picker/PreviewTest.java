package pentomino.launcher.view.picker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.launcher.context.ContextOptions;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Sandbox;

/** A thumbnail finds the files that the chosen program would. */
class PreviewTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @Test
    void aStructureIsShownIfItsPartsAreInItsProjectOrOnThePath(@TempDir Path folder) {
        new Sandbox(folder)
                .write("code/ts/gates/post.t", "iv 0")
                .write("code/mc/empty.mc", "")
                .write("code/ts/functions/one.t", "post 0 0")
                .write("apart/one.t", "post 0 0");
        ContextOptions none = new ContextOptions(false, false, Map.of(), Map.of());
        ContextOptions path = new ContextOptions(false, false, Map.of(), Map.of("tetromino.Path", "code/ts"));

        assertThat(Thumbnail.of(folder.resolve("code/ts/functions/one.t"), folder, none, PATIENCE)
                        .picture())
                .isPresent();
        assertThat(Thumbnail.of(folder.resolve("apart/one.t"), folder, none, PATIENCE)
                        .picture())
                .isEmpty();
        assertThat(Thumbnail.of(folder.resolve("apart/one.t"), folder, path, PATIENCE)
                        .picture())
                .isPresent();
    }

    @Test
    void aSmallScreenIsSharpAndHasTheLanguagesOptions(@TempDir Path folder) {
        Path game = new Sandbox(folder)
                .write("a.cg", "~a\n#dot {\n#\n}\n~a {\ndisplay #dot @ ([0], [0])\n}\n")
                .path("a.cg");
        ContextOptions small = new ContextOptions(
                false, false, Map.of(), Map.of("cgl.Width", "8", "cgl.Height", "8", "cpusampler", "true"));

        int[] pixels = Thumbnail.of(game, folder, small, PATIENCE)
                .picture()
                .orElseThrow()
                .pixels();

        assertThat(Arrays.stream(pixels).distinct()).containsExactlyInAnyOrder(0, 0x212121, 0x757575);
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0x212121)).hasSize(7 * 7);
    }

    @Test
    void aSaveIsNoErrorAndReachesNoDisk(@TempDir Path folder) {
        Sandbox sandbox = new Sandbox(folder)
                .write("saves.ptm", "CSAVE \"a.dat\",\"1\"\nCLOAD \"a.dat\",a\n")
                .write("fails.ptm", "CLOAD \"a.dat\",a\n");

        assertThat(Thumbnail.of(sandbox.path("saves.ptm"), folder, ContextOptions.NO_COMPILER, PATIENCE)
                        .error())
                .isEmpty();
        assertThat(sandbox.path("a.dat")).doesNotExist();
        assertThat(Thumbnail.of(sandbox.path("fails.ptm"), folder, ContextOptions.NO_COMPILER, PATIENCE)
                        .error())
                .hasValueSatisfying(error -> assertThat(error).contains("File not found"));
    }

    @Test
    void aTrialThatRanOutOfTimeGetsALongerOneAfterTheOthers() throws Exception {
        List<String> trials = new CopyOnWriteArrayList<>();
        Thumbnails thumbnails = new Thumbnails((file, limit) -> {
            trials.add(file + " " + limit.toSeconds());
            return new Thumbnail(Optional.empty(), Optional.empty(), file.endsWith("slow"));
        });
        thumbnails.start(() -> Stream.of("slow", "quick")
                .map(name -> new ProgramList.Entry(Path.of(name), "js", "", true, 0))
                .toList());

        Await.until("all are tried", () -> trials.size() >= 3);
        assertThat(trials).containsExactly("slow 3", "quick 3", "slow 60");
    }
}
