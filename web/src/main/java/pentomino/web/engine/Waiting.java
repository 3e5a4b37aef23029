package pentomino.web.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Async;
import org.teavm.interop.AsyncCallback;
import org.teavm.jso.JSBody;

/** Suspends the program, so that the worker can take in its messages. A stop from the page interrupts it. */
final class Waiting {
    /** How long a program may run before it has to look for keys. */
    private static final long LONGEST_TURN_MILLIS = 8;

    private static final long POLL_MILLIS = 20;

    private static final long STUCK_MILLIS = 200;

    /** How many times longer than a report took the program runs before the next. */
    private static final int RUNNING_PER_REPORTING = 10;

    private final Host host;
    private double turnStart = now();
    private double nextReport;

    Waiting(Host host) {
        this.host = host;
    }

    void sleep(double milliseconds) throws InterruptedException {
        suspend(host, milliseconds);
        turnStart = now();
        if (host.isStopRequested()) {
            throw new InterruptedException();
        }
    }

    /** For a loop that waits for a person. */
    void sleepBriefly() throws InterruptedException {
        sleep(POLL_MILLIS);
    }

    void yieldIfDue() throws InterruptedException {
        if (now() - turnStart >= LONGEST_TURN_MILLIS) {
            sleep(0);
        }
    }

    /** A program that does not wait cannot hear a stop, and the page will end its worker. So it leaves its state there. */
    void reportIfStuck(Supplier<String> state) {
        double start = now();
        if (start - turnStart >= STUCK_MILLIS && start >= nextReport) {
            host.stuck(state.get());
            nextReport = now() + Math.max(STUCK_MILLIS, RUNNING_PER_REPORTING * (now() - start));
        }
    }

    @JSBody(script = "return performance.now();")
    private static native double now();

    @Async
    private static native void suspend(Host host, double milliseconds);

    @SuppressWarnings("UnusedMethod") // TeaVM finds it by the name of the native method
    private static void suspend(Host host, double milliseconds, AsyncCallback<@Nullable Void> resume) {
        host.sleep(milliseconds, () -> resume.complete(null));
    }
}
