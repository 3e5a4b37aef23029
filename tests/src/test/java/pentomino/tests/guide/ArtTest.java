package pentomino.tests.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Converts pictures, draws the result with the language, and compares the screen with the picture. */
class ArtTest {
    private static final int BLACK = 0xff000000;
    private static final int WHITE = 0xffffffff;
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;

    private final Random random = new Random(1);
    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_INDEXED
            })
    void everyKindOfPngGivesTheSameShape(int type) throws IOException {
        BufferedImage picture = paint(new BufferedImage(13, 9, type), (x, y) -> random.nextBoolean() ? BLACK : WHITE);
        for (boolean interlaced : List.of(false, true)) {
            save("2 ships.png", picture, interlaced);
            String shape = art("2 ships.png", "--for", "cgl");
            assertDrawn("main.cg", "~a\n" + shape + "~a {\ndisplay #picture2_ships @ ([0], [0])\n}\n", picture, WHITE);
        }
    }

    @Test
    void anIndexedPicturesTransparentColourIsADot() throws IOException {
        byte[] levels = {0, -1, 99};
        IndexColorModel colours = new IndexColorModel(2, 3, levels, levels, levels, 2);
        BufferedImage picture = new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_BINARY, colours);
        picture.getRaster().setPixels(0, 0, 3, 1, new int[] {0, 2, 1});
        save("héro.png", picture, false);
        assertThat(art("héro.png", "--for", "cgl")).isEqualTo("#hero {\n#.+\n}\n");
        assertThat(art("héro.png", "--for", "cgl", "--cut", "1")).contains("#hero_0 {\n#\n}", "#hero_2 {\n+\n}");
    }

    /** It has more glyphs than the first page has room for, and tiles that are transparent in part or whole. */
    @Test
    void ptmlDrawsAPictureOfManyTilesOverItsBackground() throws IOException {
        BufferedImage picture = paint(argb(160, 67), (x, y) -> {
            int tile = x / 8 + y / 8;
            int ink = BLACK | tile * 0x070503;
            return tile == 3 || ((tile % 4 == 0 || y >= 64) && random.nextBoolean())
                    ? 0
                    : tile % 4 == 0 || y >= 64 || random.nextBoolean() ? ink : RED;
        });
        save("cave.png", picture, false);
        sandbox.write("cave.ptm", art("cave.png", "--for", "ptml"));
        assertDrawn("main.ptm", "INCL cave.ptm\nPAL 2,&h0000FF\nWCOL 2\nCALL cave\n", picture, BLUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ptml", "tuga"})
    void aSheetAndASecondPictureLiveInOneProgram(String language) throws IOException {
        List<Integer> inks = List.of(RED, BLUE, 0xff00ff00, 0xffffff00);
        BufferedImage all = paint(argb(48, 16), (x, y) -> random.nextBoolean() ? WHITE : inks.get(x / 16 + y / 8));
        save("walk.png", all.getSubimage(0, 0, 32, 16), false);
        save("door.png", all.getSubimage(32, 0, 16, 16), false);
        String sheet = art("walk.png", "--for", language, "--cut", "16x16");
        String next = sheet.lines().toList().get(1).replaceFirst(".*: ", "");
        String both = sheet + art(("door.png --for " + language + " " + next).split(" ", -1));
        if (language.equals("ptml")) {
            assertDrawn("main.ptm", both + "CALL walk_0\nCSR.R 2\nCALL walk_1\nCSR.R 2\nCALL door\n", all, BLACK);
        } else {
            assertDrawn("main.tuga", both + "SPRITE {0,0,0\nSPRITE {1,16,0\nSPRITE {2,32,0\n", all, BLACK);
        }
    }

    @Test
    void tugaDrawsItsLargestSpriteIn255Colours() throws IOException {
        BufferedImage picture = paint(
                argb(255, 240), (x, y) -> BLACK | fiveBits((x + y) % 255 / 8) << 16 | fiveBits((x + y) % 255 % 8));
        save("sky.png", picture, false);
        assertDrawn("main.tuga", art("sky.png", "--for", "tuga") + "AUTODRAW 0\nSPRITE {0,0,0\n", picture, BLACK);
    }

    @ParameterizedTest
    @CsvSource({
        "ptml, ff00ff00, third colour",
        "ptml, 80ff0000, partly transparent",
        "cgl, ff303030, #303030 becomes black",
        "tuga, 00000000, cannot be transparent"
    })
    void whatTheMachineCannotShowIsReportedWithItsPlace(String language, String odd, String message)
            throws IOException {
        BufferedImage picture = paint(argb(16, 8), (x, y) -> y % 2 == 0 ? BLACK : WHITE);
        picture.setRGB(11, 5, Integer.parseUnsignedInt(odd, 16));
        save("odd.png", picture, false);
        Result result = sandbox.pento("art", "odd.png", "--for", language).succeeded();
        assertThat(result.err()).startsWith("odd.png: warning: at x 11, y 5: ").contains(message);
        assertThat(result.out()).contains("odd");
    }

    @ParameterizedTest
    @CsvSource({
        "text.png --for cgl, not a PNG",
        "short.png --for cgl, damaged",
        "none.png --for cgl, no such file",
        "wide.png, --for cgl|ptml|tuga",
        "wide.png --for tetromino, art knows cgl",
        "wide.png --for tuga, at most 255 pixels",
        "wide.png --for tuga --cut 1, do not fit",
        "wide.png --for ptml --cut 7, no whole number",
        "wide.png --for ptml --cut 0, --cut needs a size",
        "wide.png --for ptml --first-colour 256, from 0 to 255"
    })
    void aWrongCallPrintsNoSource(String arguments, String message) throws IOException {
        save("wide.png", paint(argb(300, 8), (x, y) -> BLACK | random.nextInt()), false);
        sandbox.write("text.png", "hello")
                .write("short.png", Arrays.copyOf(Files.readAllBytes(sandbox.path("wide.png")), 200));
        Result result = sandbox.pento(("art " + arguments).split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message);
    }

    private String art(String... arguments) {
        Result result = sandbox.pento(
                Stream.concat(Stream.of("art"), Stream.of(arguments)).toArray(String[]::new));
        assertThat(result.succeeded().err()).isEmpty();
        return result.out();
    }

    private void assertDrawn(String file, String program, BufferedImage picture, int background) throws IOException {
        assertThat(sandbox.write(file, program).pento("check", file)).isEqualTo(new Result(0, "", ""));
        sandbox.pento(file, "--headless", "--frames", "20", "--screenshot", "screen.png")
                .succeeded();
        int width = picture.getWidth();
        int[] expected = Arrays.stream(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
                .map(argb -> argb >>> 24 == 0 ? background : argb)
                .toArray();
        int[] drawn = sandbox.image("screen.png").getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        if (file.endsWith(".cg")) {
            Arrays.setAll(drawn, i -> (drawn[i] & 0xff) < 0x40 ? BLACK : WHITE); // the handheld shows two greys
        }
        assertThat(drawn).isEqualTo(expected);
    }

    private static int fiveBits(int level) {
        return level << 3 | level >> 2;
    }

    private static BufferedImage argb(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }

    private static BufferedImage paint(BufferedImage image, IntBinaryOperator colourAt) {
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, colourAt.applyAsInt(x, y));
            }
        }
        return image;
    }

    private void save(String name, BufferedImage image, boolean interlaced) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        sandbox.write(name, file.toByteArray());
    }
}
