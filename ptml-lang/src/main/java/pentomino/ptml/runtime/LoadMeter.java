package pentomino.ptml.runtime;

import java.util.concurrent.TimeUnit;
import pentomino.ptml.runtime.memory.Processor;

/** The figures of DBG.PERF: the share of time that the program runs rather than waits, and its cycles. */
final class LoadMeter {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
    private static final long PERIOD = SECOND / 2;

    private final Processor processor;

    private long periodStart = System.nanoTime();
    private long workStart = periodStart;
    private long worked;
    private int cyclesAtPeriodStart;
    private String reading;

    LoadMeter(Processor processor) {
        this.processor = processor;
        this.cyclesAtPeriodStart = processor.cycles();
        this.reading = "load 0%, " + Integer.toUnsignedString(cyclesAtPeriodStart) + " cycles";
    }

    String reading() {
        return reading;
    }

    void startWork() {
        workStart = System.nanoTime();
    }

    void stopWork() {
        long now = System.nanoTime();
        worked += now - workStart;
        long elapsed = now - periodStart;
        if (elapsed >= PERIOD) {
            int cycles = processor.cycles();
            reading = "load " + 100 * worked / elapsed + "%, " + Integer.toUnsignedString(cycles) + " cycles, "
                    + Integer.toUnsignedLong(cycles - cyclesAtPeriodStart) * SECOND / elapsed + " a second";
            cyclesAtPeriodStart = cycles;
            periodStart = now;
            worked = 0;
        }
    }
}
