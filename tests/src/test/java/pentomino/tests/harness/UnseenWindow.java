package pentomino.tests.harness;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.cli.commands.Commands;
import pentomino.launcher.io.Shell;
import pentomino.launcher.run.TaskRunner;
import pentomino.window.Window;
import pentomino.window.WindowListener;
import pentomino.window.WindowSettings;

/**
 * {@code pento run} in this process, with a window that is never shown and is paused from the start. So the caller decides
 * exactly in which frame each key falls.
 */
public final class UnseenWindow implements AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final long POLL_NANOS = TimeUnit.MICROSECONDS.toNanos(500);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final CompletableFuture<Integer> status;
    private final AtomicInteger windowRequests = new AtomicInteger();
    private volatile Window window;
    private volatile WindowListener listener;

    public UnseenWindow(Path folder, String input, String... arguments) {
        Shell shell =
                new Shell(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, folder, false);
        Invocation invocation = new Invocation(Commands.ALL.getFirst(), List.of(arguments));
        status = CompletableFuture.supplyAsync(
                () -> new TaskRunner(shell, invocation, _ -> this::open)
                        .play(ProgramFile.parse(shell, invocation.operands(), Optional.empty())),
                run -> Thread.ofPlatform().daemon().start(run));
        await("the window opens", () -> window != null);
        if (arguments[0].endsWith(".b")) {
            window.pacer().step(); // only TetriScript waits before its first frame
        }
        awaitFrame(1);
    }

    public Window window() {
        return window;
    }

    public WindowListener listener() {
        return listener;
    }

    public long frame() {
        return window.overlays().frame();
    }

    public void send(KeyEvent... events) {
        List.of(events).forEach(window::send);
    }

    public void play(long frames) {
        long goal = frame() + frames;
        for (long i = 0; i < frames; i++) {
            window.pacer().step();
        }
        awaitFrame(goal);
    }

    /** Takes two frames. */
    public void tap(Key key) {
        send(new KeyEvent.Down(key), new KeyEvent.Up(key));
        play(2);
    }

    /** How many runs and screens have asked for the window. */
    public int windowRequests() {
        return windowRequests.get();
    }

    /** Returns the frame at which the replay ended. */
    public long rewind(boolean oneFrame) {
        long from = frame();
        listener.rewindRequested(oneFrame);
        await("it is before frame " + from, () -> {
            long now = frame();
            return now > 0 && now < from;
        });
        return frame();
    }

    public void awaitFrame(long frame) {
        await("it is at frame " + frame, () -> frame() == frame);
    }

    public void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!condition.getAsBoolean()) {
            if (status.isDone() || System.nanoTime() > deadline) {
                throw new AssertionError("gave up waiting until " + what + "; " + status + " at frame "
                        + (window == null ? 0 : frame()) + " said: " + err());
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    public String out() {
        return out.toString(StandardCharsets.UTF_8);
    }

    public String err() {
        return err.toString(StandardCharsets.UTF_8);
    }

    public Result finish() {
        listener.closeRequested();
        return new Result(status.join(), out(), err());
    }

    @Override
    public void close() {
        var _ = finish();
    }

    private Window open(Device device, WindowListener requests) {
        windowRequests.incrementAndGet();
        if (window == null) {
            listener = requests;
            Window made = new Window(WindowSettings.DEFAULT, device, requests);
            made.pacer().setPaused(true);
            window = made;
        }
        return window;
    }
}
