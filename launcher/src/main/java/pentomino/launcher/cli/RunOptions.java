package pentomino.launcher.cli;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import pentomino.console.Pacer;
import pentomino.support.errors.UsageError;
import pentomino.window.WindowSettings;

/** The options that say how programs are run and what is kept of the run. Bad values are refused here, before any work. */
public final class RunOptions {
    private static final int LARGEST_SCALE = 64;

    private final Invocation invocation;
    private final Optional<Long> frames;
    private final Optional<Long> seed;
    private final Optional<Duration> timeout;
    private final WindowSettings windowSettings;

    public RunOptions(Invocation invocation) {
        this.invocation = invocation;
        if (has(Flag.HEADLESS) && has(Flag.WINDOW)) {
            throw new UsageError("--headless and --window cannot both be given");
        }
        if (has(Flag.RESUME) && !has(Flag.WATCH)) {
            throw new UsageError("--resume needs --watch");
        }
        frames = wholeNumber(Flag.FRAMES, 0, Long.MAX_VALUE - 1, " from 0 up");
        seed = wholeNumber(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE, "");
        timeout = positiveNumber(Flag.TIMEOUT, "").map(seconds -> Duration.ofMillis((long) (1000 * seconds)));
        windowSettings = new WindowSettings(
                wholeNumber(Flag.SCALE, 1, LARGEST_SCALE, " from 1 to " + LARGEST_SCALE)
                        .map(scale -> OptionalInt.of(scale.intValue()))
                        .orElseGet(OptionalInt::empty),
                path(Flag.SPEED).filter("max"::equals).isPresent()
                        ? Pacer.UNLIMITED
                        : positiveNumber(Flag.SPEED, ", or max").orElse(1.0),
                has(Flag.PERFORMANCE));
    }

    public boolean has(Flag flag) {
        return invocation.has(flag);
    }

    public Optional<String> path(Flag flag) {
        return invocation.value(flag);
    }

    public List<String> outputs() {
        return Stream.of(Flag.DUMP_STATE, Flag.SCREENSHOT, Flag.RECORD, Flag.RECORD_KEYS, Flag.AUDIO)
                .map(this::path)
                .flatMap(Optional::stream)
                .toList();
    }

    public Optional<Long> frames() {
        return frames;
    }

    public Optional<Long> seed() {
        return seed;
    }

    public Optional<Duration> timeout() {
        return timeout;
    }

    public WindowSettings windowSettings() {
        return windowSettings;
    }

    private Optional<Long> wholeNumber(Flag flag, long lowest, long highest, String range) {
        return invocation.value(flag).map(text -> {
            BigInteger number = text.matches("[-+]?[0-9]{1,30}") ? new BigInteger(text) : null;
            if (number == null
                    || number.bitLength() >= Long.SIZE
                    || number.longValue() < lowest
                    || number.longValue() > highest) {
                throw new UsageError(flag.word() + " takes a whole number" + range + ", not '" + text + "'");
            }
            return number.longValue();
        });
    }

    private Optional<Double> positiveNumber(Flag flag, String alternative) {
        return invocation.value(flag).map(text -> {
            if (!text.matches("[0-9]{1,9}(\\.[0-9]{0,6})?|\\.[0-9]{1,6}") || Double.parseDouble(text) == 0) {
                throw new UsageError(flag.word() + " takes a number above 0" + alternative + ", not '" + text + "'");
            }
            return Double.parseDouble(text);
        });
    }
}
