package pentomino.tests.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import pentomino.console.Canvas;
import pentomino.console.Png;
import pentomino.tests.harness.Project;

/** Holds a picture of the manual equal to what a test drew, or rewrites it under {@code -Dregenerate}. */
final class ManualPictures {
    private ManualPictures() {}

    static void check(String path, Canvas drawn) throws IOException {
        Path file = Project.ROOT.resolve(path);
        if (System.getProperty("regenerate") != null) {
            Files.write(file, Png.encode(drawn));
        }
        BufferedImage stored = ImageIO.read(file.toFile());
        int[] pixels = stored.getRGB(0, 0, stored.getWidth(), stored.getHeight(), null, 0, stored.getWidth());
        assertThat(Arrays.mismatch(
                        Arrays.stream(pixels).map(argb -> argb & 0xffffff).toArray(), drawn.pixels()))
                .as("the first pixel that differs in %s, which -Dregenerate rewrites", path)
                .isEqualTo(-1);
    }
}
