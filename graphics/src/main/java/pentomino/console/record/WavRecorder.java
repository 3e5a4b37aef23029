package pentomino.console.record;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import pentomino.console.Device;
import pentomino.console.Voice;

/** Records the speaker as 16-bit mono PCM, one frame's worth of samples for each frame. */
public final class WavRecorder implements Recorder {
    private static final int HEADER_BYTES = 44;
    private static final long MOST_SAMPLES = LONGEST.toSeconds() * Voice.SAMPLE_RATE;
    private static final int CHUNK_SAMPLES = Voice.SAMPLE_RATE / 100;

    private final OutputStream out;
    private final Voice voice = new Voice(() -> {});
    private final short[] samples = new short[CHUNK_SAMPLES];
    private final ByteBuffer bytes =
            ByteBuffer.allocate(CHUNK_SAMPLES * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private double samplesDue;
    private long samplesWritten;

    public WavRecorder(OutputStream out) throws IOException {
        this.out = out;
        out.write(header(MOST_SAMPLES));
    }

    public Voice voice() {
        return voice;
    }

    public void add(Device device) throws IOException {
        samplesDue += (double) Voice.SAMPLE_RATE / device.framesPerSecond();
        long goal = Math.min(Math.round(samplesDue), MOST_SAMPLES);
        while (samplesWritten < goal) {
            write((int) Math.min(CHUNK_SAMPLES, goal - samplesWritten));
        }
    }

    @Override
    public Optional<byte[]> finish(Optional<Device> device, boolean programFinished) throws IOException {
        if (programFinished && device.filter(Device::soundsAfterEnd).isPresent()) {
            while (voice.hasQueuedTones() && !wasCut()) {
                write(1);
            }
        }
        return Optional.of(header(samplesWritten));
    }

    @Override
    public boolean wasCut() {
        return samplesWritten >= MOST_SAMPLES;
    }

    private void write(int count) throws IOException {
        voice.render(samples, count);
        for (int i = 0; i < count; i++) {
            bytes.putShort(i * Short.BYTES, samples[i]);
        }
        out.write(bytes.array(), 0, count * Short.BYTES);
        samplesWritten += count;
    }

    private static byte[] header(long sampleCount) {
        int dataBytes = (int) (sampleCount * Short.BYTES);
        short pcm = 1;
        short channels = 1;
        return ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(ascii("RIFF"))
                .putInt(HEADER_BYTES - 8 + dataBytes)
                .put(ascii("WAVEfmt "))
                .putInt(16)
                .putShort(pcm)
                .putShort(channels)
                .putInt(Voice.SAMPLE_RATE)
                .putInt(Voice.SAMPLE_RATE * Short.BYTES)
                .putShort((short) Short.BYTES)
                .putShort((short) Short.SIZE)
                .put(ascii("data"))
                .putInt(dataBytes)
                .array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
