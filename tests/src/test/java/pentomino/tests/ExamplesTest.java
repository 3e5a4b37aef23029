package pentomino.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Case;
import pentomino.tests.harness.Cases;
import pentomino.tests.harness.Project;

/**
 * Every example is a test. {@code examples/X/NAME} has the case {@code resources/examples/X/NAME.json}, and its last frame
 * must equal {@code NAME.png} beside that. {@code -Dregenerate} writes those pictures anew.
 */
class ExamplesTest {
    private static final Path CASES = Project.RESOURCES.resolve("examples");
    private static final Pattern PROGRAM = Pattern.compile("[^/]+/[^/]+\\.(cg|tsc|b|bf|t|mc|asm|tuga|8xp|ptm|js|mjs)");

    @Test
    void everyExampleHasACase() {
        List<String> programs = Project.filesBelow(Project.EXAMPLES).stream()
                .map(file -> Project.EXAMPLES.relativize(file).toString())
                .filter(PROGRAM.asMatchPredicate())
                .toList();
        assertThat(programs)
                .isNotEmpty()
                .allSatisfy(
                        program -> assertThat(CASES.resolve(program + ".json")).exists());
    }

    @TestFactory
    Stream<DynamicTest> examples(@TempDir Path scratch) {
        return Cases.below(CASES)
                .map(found -> DynamicTest.dynamicTest(
                        found.name(), () -> check(found, Files.createTempDirectory(scratch, "example"))));
    }

    private static void check(Case example, Path scratch) throws IOException {
        Path program = Project.EXAMPLES.resolve(example.name());
        Project.copyFolder(program.getParent(), scratch.resolve("work"));
        // What someone's own play has saved must not change the frame.
        Project.filesBelow(scratch).stream()
                .filter(file -> file.toString().endsWith(".dat"))
                .map(Path::toFile)
                .forEach(File::delete);
        example.check(scratch, program.getFileName().toString());
        Path frame = scratch.resolve(Case.SCREENSHOT);
        Path expected = CASES.resolve(example.name() + ".png");
        if (System.getProperty("regenerate") != null && Files.exists(frame)) {
            Files.copy(frame, expected, StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(pixels(frame)).as("the last frame of %s", example.name()).isEqualTo(pixels(expected));
    }

    private static String pixels(Path png) throws IOException {
        if (!Files.exists(png)) {
            return "no picture";
        }
        BufferedImage image = ImageIO.read(png.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        CRC32 checksum = new CRC32();
        ByteBuffer bytes = ByteBuffer.allocate(pixels.length * Integer.BYTES);
        bytes.asIntBuffer().put(pixels);
        checksum.update(bytes);
        return image.getWidth() + " by " + image.getHeight() + ", checksum " + Long.toHexString(checksum.getValue());
    }
}
