package pentomino.launcher.run;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.console.Pacer;
import pentomino.support.errors.WrongCallError;
import pentomino.window.WindowSettings;
import picocli.CommandLine.Option;

/** The options that say how programs are run and what is kept of the run. */
public final class RunOptions {
    private static final int LARGEST_SCALE = 64;

    @Option(names = "--headless", description = "Open no window, and never wait for the clock.")
    private boolean headless;

    @Option(names = "--window", description = "Open a window for TetriScript and TetrominoScript too.")
    private boolean window;

    @Option(names = "--frames", paramLabel = "N", description = "Stop when N frames are complete.")
    private @Nullable String frames;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop after this long, with exit status 124.")
    private @Nullable String timeout;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seed the random numbers (default: 0 headless, else the clock).")
    private @Nullable String seed;

    @Option(names = "--keys", paramLabel = "FILE", description = "Play a key script.")
    private @Nullable String keys;

    @Option(names = "--dump-state", paramLabel = "OUT.json", description = "Write the machine's state at the end.")
    private @Nullable String dumpState;

    @Option(names = "--screenshot", paramLabel = "OUT.png", description = "Write the last frame.")
    private @Nullable String screenshot;

    @Option(names = "--record", paramLabel = "OUT.gif", description = "Record the screen.")
    private @Nullable String record;

    @Option(
            names = "--record-keys",
            paramLabel = "FILE",
            description = "Record the keys and the seed, for --keys to replay.")
    private @Nullable String recordKeys;

    @Option(names = "--audio", paramLabel = "OUT.wav", description = "Record the sound.")
    private @Nullable String audio;

    @Option(names = "--watch", description = "Start again whenever a file of the program is saved.")
    private boolean watch;

    @Option(names = "--speed", paramLabel = "N|max", description = "Run the window at N times the normal speed.")
    private String speed = "1";

    @Option(names = "--scale", paramLabel = "N", description = "Make each pixel N wide in the window and in a GIF.")
    private @Nullable String scale;

    boolean headless() {
        if (headless && window) {
            throw new WrongCallError("--headless and --window cannot both be given");
        }
        return headless;
    }

    boolean window() {
        return window;
    }

    boolean watch() {
        return watch;
    }

    Optional<Long> frames() {
        return Optional.ofNullable(frames).map(text -> wholeNumber("--frames", text, 0, Long.MAX_VALUE - 1));
    }

    Optional<Long> seed() {
        return Optional.ofNullable(seed).map(text -> wholeNumber("--seed", text, Long.MIN_VALUE, Long.MAX_VALUE));
    }

    Optional<Duration> timeout() {
        return Optional.ofNullable(timeout)
                .map(text -> Duration.ofMillis((long) (1000 * positiveNumber("--timeout", text, ""))));
    }

    Optional<String> keys() {
        return Optional.ofNullable(keys);
    }

    Optional<String> dumpState() {
        return Optional.ofNullable(dumpState);
    }

    Optional<String> screenshot() {
        return Optional.ofNullable(screenshot);
    }

    Optional<String> record() {
        return Optional.ofNullable(record);
    }

    Optional<String> recordKeys() {
        return Optional.ofNullable(recordKeys);
    }

    Optional<String> audio() {
        return Optional.ofNullable(audio);
    }

    List<String> outputs() {
        return Stream.of(dumpState(), screenshot(), record(), recordKeys(), audio())
                .flatMap(Optional::stream)
                .toList();
    }

    WindowSettings windowSettings() {
        return new WindowSettings(
                scale == null
                        ? OptionalInt.empty()
                        : OptionalInt.of((int) wholeNumber("--scale", scale, 1, LARGEST_SCALE)),
                speed.equals("max") ? Pacer.UNLIMITED : positiveNumber("--speed", speed, ", or max"));
    }

    private static long wholeNumber(String option, String text, long lowest, long highest) {
        BigInteger number = text.matches("[-+]?[0-9]{1,30}") ? new BigInteger(text) : null;
        if (number == null
                || number.bitLength() >= Long.SIZE
                || number.longValue() < lowest
                || number.longValue() > highest) {
            String range = highest <= Integer.MAX_VALUE
                    ? " from " + lowest + " to " + highest
                    : lowest == 0 ? " from 0 up" : "";
            throw new WrongCallError(option + " takes a whole number" + range + ", not '" + text + "'");
        }
        return number.longValue();
    }

    private static double positiveNumber(String option, String text, String alternative) {
        if (!text.matches("[0-9]{1,9}(\\.[0-9]{0,6})?|\\.[0-9]{1,6}") || Double.parseDouble(text) == 0) {
            throw new WrongCallError(option + " takes a number above 0" + alternative + ", not '" + text + "'");
        }
        return Double.parseDouble(text);
    }
}
