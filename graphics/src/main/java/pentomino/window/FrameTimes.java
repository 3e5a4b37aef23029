package pentomino.window;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The times between the latest frames, for the performance overlay. */
public final class FrameTimes {
    private static final int KEPT = 600;
    private static final double NANOS_PER_MILLI = 1e6;

    private final long[] intervals = new long[KEPT];
    private long count;
    private long lastFrameAt;
    private boolean timing;

    public synchronized void frameCompleted() {
        long now = System.nanoTime();
        if (timing) {
            intervals[(int) (count++ % KEPT)] = now - lastFrameAt;
        }
        timing = true;
        lastFrameAt = now;
    }

    /** Leaves out the time until the next frame, which is a pause and says nothing of the program's speed. */
    public synchronized void skipInterval() {
        timing = false;
    }

    public synchronized List<String> report() {
        long[] sorted = Arrays.copyOf(intervals, Math.clamp(count, 0, KEPT));
        if (sorted.length == 0) {
            return List.of("no frames yet");
        }
        Arrays.sort(sorted);
        double meanMillis = Arrays.stream(sorted).average().orElseThrow() / NANOS_PER_MILLI;
        Runtime runtime = Runtime.getRuntime();
        return List.of(
                String.format(Locale.ROOT, "%6.1f fps", 1000 / meanMillis),
                String.format(Locale.ROOT, "%6.1f ms p99", sorted[sorted.length * 99 / 100] / NANOS_PER_MILLI),
                String.format(Locale.ROOT, "%6d MB heap", (runtime.totalMemory() - runtime.freeMemory()) >> 20));
    }
}
