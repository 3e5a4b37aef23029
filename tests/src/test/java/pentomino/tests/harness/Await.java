package pentomino.tests.harness;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** Waits for what another thread or process does. */
public final class Await {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(40);

    private Await() {}

    public static void until(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("gave up waiting until " + what);
            }
            Thread.sleep(PAUSE);
        }
    }

    /** Waits for a pattern to show in growing text, and returns its first group. */
    public static String match(Pattern pattern, Callable<String> text) throws Exception {
        until(pattern + " shows", () -> pattern.matcher(text.call()).find());
        return pattern.matcher(text.call()).results().findFirst().orElseThrow().group(1);
    }
}
