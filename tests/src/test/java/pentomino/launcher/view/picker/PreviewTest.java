package pentomino.launcher.view.picker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.launcher.context.ContextOptions;
import pentomino.tests.harness.Sandbox;

/** A thumbnail finds the files that the chosen program would. */
class PreviewTest {
    @Test
    void aStructureIsShownIfItsPartsAreInItsProjectOrOnThePath(@TempDir Path folder) {
        new Sandbox(folder)
                .write("code/ts/gates/post.t", "iv 0")
                .write("code/mc/empty.mc", "")
                .write("code/ts/functions/one.t", "post 0 0")
                .write("apart/one.t", "post 0 0");
        ContextOptions none = new ContextOptions(false, false, Map.of(), Map.of());
        ContextOptions path = new ContextOptions(false, false, Map.of(), Map.of("tetromino.Path", "code/ts"));

        assertThat(Thumbnail.pictureOf(folder.resolve("code/ts/functions/one.t"), folder, none))
                .isPresent();
        assertThat(Thumbnail.pictureOf(folder.resolve("apart/one.t"), folder, none))
                .isEmpty();
        assertThat(Thumbnail.pictureOf(folder.resolve("apart/one.t"), folder, path))
                .isPresent();
    }
}
