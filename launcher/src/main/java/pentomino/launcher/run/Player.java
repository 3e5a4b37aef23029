package pentomino.launcher.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pentomino.launcher.ExitStatus;
import pentomino.launcher.io.Shell;
import pentomino.window.Window;
import pentomino.window.WindowHost;
import pentomino.window.WindowListener;

/** Runs sessions in one window until none is left to run, and ends them when the user, a signal or the clock says so. */
public final class Player {
    /** How long a cancelled program gets to stop. One that is stuck in a full pipe never would. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    /** What comes after the current session. */
    private sealed interface Next {}

    private record Play(List<ProgramFile> files) implements Next {}

    private record Quit(OptionalInt status) implements Next {}

    private final Shell shell;
    private final RunOptions options;
    private final ContextOptions contextOptions;
    private final WindowHost host;
    private final WindowAccess windows;
    private final CountDownLatch done = new CountDownLatch(1);

    private List<ProgramFile> current = List.of();
    private @Nullable Session session;
    private @Nullable Next next;

    public Player(Shell shell, RunOptions options, ContextOptions contextOptions) {
        this.shell = shell;
        this.options = options;
        this.contextOptions = contextOptions;
        this.host = new WindowHost(options.windowSettings());
        this.windows = new WindowAccess(host, new Requests());
    }

    /** Returns the exit status. */
    public int play(List<ProgramFile> files) {
        next = new Play(files);
        options.timeout()
                .ifPresent(limit ->
                        Thread.ofPlatform().daemon().name("pento timeout").start(() -> timeOut(limit)));
        if (shell.ownsProcess()) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> quitAndWait(OptionalInt.empty())));
        }
        return host.run(() -> {
            try {
                return playAll();
            } finally {
                done.countDown();
            }
        });
    }

    private int playAll() {
        int status = ExitStatus.SUCCESS;
        for (Optional<Session> started = startNext(); started.isPresent(); started = startNext()) {
            windows.window().ifPresent(Window::reset);
            status = started.get().run();
        }
        return finalStatus(status);
    }

    private synchronized Optional<Session> startNext() {
        if (!(next instanceof Play(List<ProgramFile> files))) {
            return Optional.empty();
        }
        next = null;
        current = files;
        session = new Session(shell, options, contextOptions, files, windows);
        return Optional.of(session);
    }

    private synchronized int finalStatus(int status) {
        return next instanceof Quit quit && status == ExitStatus.SUCCESS
                ? quit.status().orElse(status)
                : status;
    }

    private synchronized void request(Next wanted) {
        if (!(next instanceof Quit)) {
            next = wanted;
        }
        if (session != null) {
            session.cancel();
        }
    }

    private synchronized Optional<Session> session() {
        return Optional.ofNullable(session);
    }

    private synchronized void restart() {
        request(new Play(current));
    }

    private void timeOut(Duration limit) {
        if (!awaitEnd(limit)) {
            boolean running = session().map(Session::isRunning).orElse(true);
            if (running) {
                shell.printError("pento: stopped by --timeout");
            }
            if (!quitAndWait(running ? OptionalInt.of(ExitStatus.TIMED_OUT) : OptionalInt.empty())
                    && shell.ownsProcess()) {
                Runtime.getRuntime().halt(ExitStatus.TIMED_OUT);
            }
        }
    }

    private boolean quitAndWait(OptionalInt status) {
        if (done.getCount() > 0) {
            request(new Quit(status));
        }
        return awaitEnd(GRACE);
    }

    private boolean awaitEnd(Duration limit) {
        try {
            return done.await(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private final class Requests implements WindowListener {
        @Override
        public void closeRequested() {
            request(new Quit(OptionalInt.empty()));
        }

        @Override
        public void restartRequested() {
            restart();
        }

        @Override
        public void fileDropped(Path file) {
            request(new Play(List.of(ProgramFile.of(file.toString()))));
        }

        @Override
        public void screenshotRequested() {
            session().ifPresent(running -> windows.window().ifPresent(running.recordings()::saveScreenshot));
        }

        @Override
        public void recordingToggled() {
            session().ifPresent(running -> windows.window().ifPresent(running.recordings()::toggleGif));
        }
    }
}
