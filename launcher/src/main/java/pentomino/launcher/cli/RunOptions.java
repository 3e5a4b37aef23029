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
public record RunOptions(
        Invocation invocation,
        Optional<Long> frames,
        Optional<Long> seed,
        Optional<Duration> timeout,
        WindowSettings windowSettings) {
    private static final int LARGEST_SCALE = 64;

    public RunOptions(Invocation invocation) {
        if (invocation.has(Flag.HEADLESS) && invocation.has(Flag.WINDOW)) {
            throw new UsageError("--headless and --window cannot both be given");
        }
        if (invocation.has(Flag.RESUME) && !invocation.has(Flag.WATCH)) {
            throw new UsageError("--resume needs --watch");
        }
        this(
                invocation,
                wholeNumber(invocation, Flag.FRAMES, 0, Long.MAX_VALUE - 1, " from 0 up"),
                wholeNumber(invocation, Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE, ""),
                positiveNumber(invocation, Flag.TIMEOUT, "").map(seconds -> Duration.ofMillis((long) (1000 * seconds))),
                new WindowSettings(
                        wholeNumber(invocation, Flag.SCALE, 1, LARGEST_SCALE, " from 1 to " + LARGEST_SCALE)
                                .map(scale -> OptionalInt.of(scale.intValue()))
                                .orElseGet(OptionalInt::empty),
                        invocation.value(Flag.SPEED).filter("max"::equals).isPresent()
                                ? Pacer.UNLIMITED
                                : positiveNumber(invocation, Flag.SPEED, ", or max")
                                        .orElse(1.0),
                        invocation.has(Flag.PERFORMANCE)));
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

    private static Optional<Long> wholeNumber(
            Invocation invocation, Flag flag, long lowest, long highest, String range) {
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

    private static Optional<Double> positiveNumber(Invocation invocation, Flag flag, String alternative) {
        return invocation.value(flag).map(text -> {
            if (!text.matches("[0-9]{1,9}(\\.[0-9]{0,6})?|\\.[0-9]{1,6}") || Double.parseDouble(text) == 0) {
                throw new UsageError(flag.word() + " takes a number above 0" + alternative + ", not '" + text + "'");
            }
            return Double.parseDouble(text);
        });
    }
}
