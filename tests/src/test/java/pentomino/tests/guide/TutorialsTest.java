package pentomino.tests.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pentomino.console.Canvas;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/**
 * A tutorial shows its step files as they are, and what they draw. {@code resources/tutorials/NAME/pictures.txt} has a line
 * for each picture: its step, how much to enlarge it, and the command that makes it. {@code -Dregenerate} writes them anew.
 */
class TutorialsTest {
    private static final Path STEPS = Project.EXAMPLES.resolve("tutorials");
    private static final Path PAGES = Project.ROOT.resolve("docs/tutorials");
    private static final Path RECIPES = Project.RESOURCES.resolve("tutorials");
    private static final Pattern PROGRAM_BLOCK =
            Pattern.compile("^```(?!console|text)\\w+\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final String PICTURE = "picture.png";

    static List<String> tutorials() throws IOException {
        try (Stream<Path> folders = Files.list(STEPS)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("tutorials")
    void thePageShowsAndLinksEveryStep(String tutorial) throws IOException {
        String page = Files.readString(PAGES.resolve(tutorial + ".md"));
        List<MatchResult> blocks = PROGRAM_BLOCK.matcher(page).results().toList();
        assertThat(blocks).hasSameSizeAs(programsOf(tutorial));
        for (Path program : programsOf(tutorial)) {
            int link = page.indexOf("](../../examples/tutorials/" + tutorial + "/" + program.getFileName() + ")");
            assertThat(link).as("the link to %s", program).isPositive();
            assertThat(blocks.stream().filter(block -> block.start() > link).map(block -> block.group(1)))
                    .as("the block after the link to %s", program)
                    .startsWith(Files.readString(program));
        }
    }

    @ParameterizedTest
    @MethodSource("tutorials")
    void everyStepPassesTheCheckAndGivesItsPicture(String tutorial, @TempDir Path folder) throws IOException {
        Project.copyFolder(STEPS.resolve(tutorial), folder.resolve("work"));
        Project.copyFolder(RECIPES.resolve(tutorial), folder.resolve("work/test"));
        Sandbox sandbox = new Sandbox(folder.resolve("work"));
        List<String> recipes = Files.readAllLines(sandbox.path("test/pictures.txt"));
        for (Path program : programsOf(tutorial)) {
            String name = program.getFileName().toString();
            assertThat(sandbox.pento("check", "--strict", name)).as(name).isEqualTo(new Result(0, "", ""));
            if (Character.isDigit(name.charAt(0))) {
                assertThat(recipes).as("the pictures of the step %s", name).anyMatch(line -> line.contains(name));
            }
        }
        for (String recipe : recipes) {
            String[] fields = recipe.split(" +", 3);
            String picture = "images/" + tutorial + "-" + fields[0] + ".png";
            Files.deleteIfExists(sandbox.path(PICTURE));
            sandbox.pento(fields[2].split(" +", -1)).succeeded();
            ManualPictures.check(
                    "docs/tutorials/" + picture, framed(sandbox.image(PICTURE), Integer.parseInt(fields[1])));
            assertThat(PAGES.resolve(tutorial + ".md")).content().contains("](" + picture + ")");
        }
    }

    @Test
    void theSpritesAreWhatArtMakesOfTheirPictures() {
        Sandbox steps = new Sandbox(STEPS);
        assertThat(steps.path("ptml/frog.ptm"))
                .hasContent(steps.pento("art", "ptml/frog.png", "--for", "ptml")
                        .succeeded()
                        .out());
        String rocket =
                steps.pento("art", "cgl/rocket.png", "--for", "cgl").succeeded().out();
        assertThat(steps.path("cgl/3-sprite.cg")).content().contains(rocket.substring(rocket.indexOf("#rocket {")));
    }

    private static List<Path> programsOf(String tutorial) {
        return Project.filesBelow(STEPS.resolve(tutorial)).stream()
                .filter(file -> !file.toString().endsWith(".png"))
                .toList();
    }

    /** The frame sets a white screen off from a white page. */
    private static Canvas framed(BufferedImage image, int scale) {
        Canvas canvas = new Canvas(image.getWidth() * scale + 4, image.getHeight() * scale + 4);
        canvas.fill(0x808080);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                canvas.fillRect(2 + x * scale, 2 + y * scale, scale, scale, image.getRGB(x, y) & 0xffffff);
            }
        }
        return canvas;
    }
}
