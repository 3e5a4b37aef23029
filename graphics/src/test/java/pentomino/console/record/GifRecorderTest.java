package pentomino.console.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.console.Canvas;
import pentomino.console.TestDevice;

/** Reads our GIFs back with the JDK's decoder. */
class GifRecorderTest {
    private record Shown(Canvas picture, int delay) {
        int[] pixels() {
            return picture.pixels();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 16, 256})
    void everyPixelOfEveryFrameSurvives(int colours) throws IOException {
        Random random = new Random(colours);
        List<Canvas> frames = new ArrayList<>();
        Canvas canvas = new Canvas(211, 97);
        for (int frame = 0; frame < 12; frame++) {
            int left = random.nextInt(100) * (frame % 2);
            int top = random.nextInt(50) * (frame % 2);
            for (int i = 0; i < 30_000 >> frame; i++) {
                canvas.set(
                        left + random.nextInt(211),
                        top + random.nextInt(97),
                        random.nextInt(colours) * 0x010203 % 0x1000000);
            }
            canvas.set(frame, 0, canvas.get(frame, 0) == 0 ? 0x010203 : 0);
            frames.add(canvas.copy(null));
        }
        List<Shown> shown = recordAndPlay(frames, 10);
        assertThat(shown).hasSameSizeAs(frames);
        for (int i = 0; i < frames.size(); i++) {
            assertThat(Arrays.mismatch(shown.get(i).pixels(), frames.get(i).pixels()))
                    .as("frame %d differs at", i)
                    .isNegative();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 30, 60, 1000})
    void itLastsAsLongAsTheRunAndEndsOnItsLastFrame(int framesPerSecond) throws IOException {
        List<Canvas> frames = IntStream.range(0, 3 * framesPerSecond)
                .mapToObj(GifRecorderTest::plain)
                .toList();
        List<Shown> shown = recordAndPlay(frames, framesPerSecond);
        assertThat(shown.stream().mapToInt(Shown::delay).sum()).isBetween(300, 302);
        assertThat(shown).allMatch(frame -> frame.delay() >= 2);
        assertThat(shown.getLast().pixels()).isEqualTo(frames.getLast().pixels());
    }

    @Test
    void aStillPictureIsOneFrame() throws IOException {
        assertThat(recordAndPlay(Collections.nCopies(600, plain(7)), 60))
                .extracting(Shown::delay)
                .containsExactly(1000);
    }

    @Test
    void moreColoursThanAPaletteHoldsAreApproximated() throws IOException {
        Canvas canvas = new Canvas(256, 64);
        Arrays.setAll(canvas.pixels(), i -> i * 4);
        int[] shown = recordAndPlay(List.of(canvas), 60).getFirst().pixels();
        assertThat(IntStream.range(0, shown.length)
                        .map(i -> (shown[i] ^ (i * 4)) & 0xf0f0f0)
                        .max())
                .hasValue(0);
    }

    private static Canvas plain(int colour) {
        Canvas canvas = new Canvas(4, 3);
        canvas.fill(colour);
        return canvas;
    }

    private static List<Shown> recordAndPlay(List<Canvas> frames, int framesPerSecond) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        GifRecorder recorder = new GifRecorder(file, OptionalInt.of(1));
        TestDevice device = new TestDevice(framesPerSecond);
        for (Canvas frame : frames) {
            recorder.add(device.showing(frame));
        }
        recorder.finish(Optional.of(device), true);

        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(file.toByteArray())));
        Canvas screen = new Canvas(device.width(), device.height());
        List<Shown> shown = new ArrayList<>();
        for (int i = 0; i < reader.getNumImages(true); i++) {
            BufferedImage part = reader.read(i);
            IIOMetadataNode facts =
                    (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
            int left = fact(facts, "ImageDescriptor", "imageLeftPosition");
            int top = fact(facts, "ImageDescriptor", "imageTopPosition");
            for (int y = 0; y < part.getHeight(); y++) {
                for (int x = 0; x < part.getWidth(); x++) {
                    screen.set(left + x, top + y, part.getRGB(x, y) & 0xffffff);
                }
            }
            shown.add(new Shown(screen.copy(null), fact(facts, "GraphicControlExtension", "delayTime")));
        }
        return shown;
    }

    private static int fact(IIOMetadataNode facts, String element, String attribute) {
        return Integer.parseInt(
                ((IIOMetadataNode) facts.getElementsByTagName(element).item(0)).getAttribute(attribute));
    }
}
