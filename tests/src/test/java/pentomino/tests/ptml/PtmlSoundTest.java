package pentomino.tests.ptml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Sandbox;

/** Measures what {@code --audio} records. */
class PtmlSoundTest {
    private static final int RATE = 44_100;

    @TempDir
    private Path folder;

    @Test
    void notesSoundAnOctaveDownForTheirLengthAndFinishAfterAHalt() throws Exception {
        short[] samples = record("VOL 20\nPLAY \"L470 O4 A L170 P O6 C#\"\nSOUND 1000,300\nHALT");
        assertThat(samples).hasSize(sampleAt(1200));
        assertTone(samples, 0, 500, 220, 2000);
        assertThat(part(samples, 500, 700)).containsOnly((short) 0);
        assertTone(samples, 700, 900, 554.37, 2000);
        assertTone(samples, 900, 1200, 500, 2000);
    }

    @Test
    void theLoopGoesOnFromWhereItWasInterrupted() throws Exception {
        short[] samples = record("LPLAY \"L270 O4 A O5 A\"\nPAUSE 6\nSOUND 2000,200\nPAUSE 54\nQUIET\nPAUSE 6\nEXIT");
        assertTone(samples, 0, 100, 220, 1000);
        assertTone(samples, 100, 300, 1000, 1000);
        assertTone(samples, 300, 500, 220, 1000);
        assertTone(samples, 500, 800, 440, 1000);
        assertTone(samples, 800, 1000, 220, 1000);
        assertThat(part(samples, 1000, 1100)).containsOnly((short) 0);
    }

    private static void assertTone(short[] samples, int fromMs, int toMs, double hertz, int amplitude) {
        short[] tone = part(samples, fromMs, toMs);
        int[] rises = IntStream.range(1, tone.length)
                .filter(i -> tone[i - 1] < tone[i])
                .toArray();
        assertThat(tone).containsOnly((short) amplitude, (short) -amplitude);
        assertThat((rises.length - 1.0) * RATE / (rises[rises.length - 1] - rises[0]))
                .as("the pitch from %d ms", fromMs)
                .isCloseTo(hertz, within(0.5));
    }

    private static short[] part(short[] samples, int fromMs, int toMs) {
        return Arrays.copyOfRange(samples, sampleAt(fromMs), sampleAt(toMs));
    }

    private static int sampleAt(int milliseconds) {
        return milliseconds * RATE / 1000;
    }

    private short[] record(String program) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("tune.ptm", program);
        sandbox.pento("run", "tune.ptm", "--headless", "--audio", "tune.wav").succeeded();
        try (AudioInputStream wav =
                AudioSystem.getAudioInputStream(sandbox.path("tune.wav").toFile())) {
            assertThat(wav.getFormat().getSampleRate()).isEqualTo(RATE);
            short[] samples = new short[(int) wav.getFrameLength()];
            ByteBuffer.wrap(wav.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer()
                    .get(samples);
            return samples;
        }
    }
}
