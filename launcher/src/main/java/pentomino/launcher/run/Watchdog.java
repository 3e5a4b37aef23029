package pentomino.launcher.run;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.RunOptions;
import pentomino.launcher.files.FileWatch;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Shell;

/** What interrupts tasks from outside the window: a signal, the time limit and a saved file. */
final class Watchdog implements AutoCloseable {
    /** How long a cancelled program gets to stop. One that is stuck in a full pipe never would. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private static final Duration WATCH_PERIOD = Duration.ofMillis(100);

    private final Shell shell;
    private final TaskQueue tasks;
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile @Nullable FileWatch watch;

    Watchdog(Shell shell, TaskQueue tasks) {
        this.shell = shell;
        this.tasks = tasks;
    }

    void start(RunOptions options, Runnable onSave) {
        options.timeout().ifPresent(limit -> background("timeout", () -> timeOut(limit)));
        if (options.has(Flag.WATCH)) {
            background("watch", () -> watchFiles(onSave));
        }
        if (shell.ownsProcess()) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> quitAndWait(TaskQueue.QUIT)));
        }
    }

    /** The files that {@code --watch} looks at from now on, or null for none. */
    void watch(@Nullable FileWatch files) {
        watch = files;
    }

    /** Says that the last task has ended, and its outputs are written. */
    @Override
    public void close() {
        done.countDown();
    }

    private void watchFiles(Runnable onSave) {
        while (!awaitEnd(WATCH_PERIOD)) {
            FileWatch files = watch;
            if (files != null && files.hasSettledChange()) {
                onSave.run();
            }
        }
    }

    private void timeOut(Duration limit) {
        if (!awaitEnd(limit)) {
            boolean running = tasks.task().map(Task::isRunning).orElse(true);
            if (running) {
                shell.printError("pento: stopped by --timeout");
            }
            if (!quitAndWait(running ? new TaskQueue.Quit(OptionalInt.of(ExitStatus.TIMED_OUT)) : TaskQueue.QUIT)
                    && shell.ownsProcess()) {
                Runtime.getRuntime().halt(ExitStatus.TIMED_OUT);
            }
        }
    }

    private boolean quitAndWait(TaskQueue.Quit quit) {
        if (done.getCount() > 0) {
            tasks.request(quit);
        }
        return awaitEnd(GRACE);
    }

    private boolean awaitEnd(Duration limit) {
        try {
            return done.await(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    private static void background(String name, Runnable task) {
        Thread.ofPlatform().daemon().name("pento " + name).start(task);
    }
}
