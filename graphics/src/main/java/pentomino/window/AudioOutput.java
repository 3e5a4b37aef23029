package pentomino.window;

import com.badlogic.gdx.audio.AudioDevice;
import com.badlogic.gdx.backends.lwjgl3.audio.OpenALLwjgl3Audio;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import pentomino.console.Voice;

/** Plays a voice through libGDX's audio device, on a thread that starts at the first tone. No device is no error. */
final class AudioOutput {
    private static final int BUFFER_BYTES = 1024;
    private static final int BUFFER_COUNT = 6;
    private static final Duration CLOSING_TIME = Duration.ofSeconds(1);

    private final Thread player =
            Thread.ofPlatform().name("pento audio").daemon().unstarted(this::play);
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile Voice voice = new Voice(() -> {});
    private volatile boolean closed;

    Voice newVoice() {
        Voice fresh = new Voice(this::start);
        voice = fresh;
        return fresh;
    }

    void mute() {
        newVoice();
    }

    void close() {
        closed = true;
        try {
            if (started.get()) {
                player.join(CLOSING_TIME);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void start() {
        if (mayHaveDevice() && started.compareAndSet(false, true)) {
            player.start();
        }
    }

    private void play() {
        try {
            OpenALLwjgl3Audio audio = new OpenALLwjgl3Audio(1, BUFFER_COUNT, BUFFER_BYTES);
            AudioDevice device = audio.newAudioDevice(Voice.SAMPLE_RATE, true);
            short[] samples = new short[BUFFER_BYTES / Short.BYTES];
            // libGDX's stand-in for a missing device is an anonymous class that never blocks.
            while (!closed && !device.getClass().isAnonymousClass()) {
                voice.render(samples, samples.length);
                device.writeSamples(samples, 0, samples.length);
            }
            device.dispose();
            audio.dispose();
        } catch (RuntimeException | LinkageError e) {
            closed = true;
        }
    }

    /** On a Linux without sound, ALSA would answer the attempt with a page of complaints on standard error. */
    private static boolean mayHaveDevice() {
        Map<String, String> environment = System.getenv();
        Path sockets = Path.of(environment.getOrDefault("XDG_RUNTIME_DIR", "/run"));
        return !System.getProperty("os.name").equals("Linux")
                || Stream.of("PULSE_SERVER", "ALSOFT_DRIVERS", "ALSOFT_CONF").anyMatch(environment::containsKey)
                || Stream.of(Path.of("/dev/snd/controlC0"), sockets.resolve("pulse"), sockets.resolve("pipewire-0"))
                        .anyMatch(Files::exists);
    }
}
