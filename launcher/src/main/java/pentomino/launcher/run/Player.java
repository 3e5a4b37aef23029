package pentomino.launcher.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pentomino.launcher.ExitStatus;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.io.FileWatch;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.launcher.picker.Catalogue;
import pentomino.launcher.picker.Picker;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.WrongCallError;
import pentomino.support.text.KeyScriptFormat;
import pentomino.window.Window;
import pentomino.window.WindowHost;
import pentomino.window.WindowListener;

/** Runs one activity after another in one window, until the programs end or the user, a signal or the clock says stop. */
public final class Player {
    /** How long a cancelled program gets to stop. One that is stuck in a full pipe never would. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private static final Duration WATCH_PERIOD = Duration.ofMillis(100);

    private final Shell shell;
    private final RunOptions options;
    private final ContextOptions contextOptions;
    private final WindowHost host;
    private final WindowAccess windows;
    private final Agenda agenda = new Agenda();
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile @Nullable FileWatch watch;
    private volatile @Nullable Picker picker;
    private boolean hasPlayed;

    public Player(Shell shell, Invocation invocation) {
        this.shell = shell;
        this.options = new RunOptions(invocation);
        this.contextOptions = new ContextOptions(invocation);
        this.host = new WindowHost(options.windowSettings());
        this.windows = new WindowAccess(host, new Requests());
    }

    /** Each of these returns the exit status. */
    public int play(List<ProgramFile> files) {
        if (options.has(Flag.WATCH) && files.stream().anyMatch(ProgramFile::isStandardInput)) {
            throw new WrongCallError("--watch needs files, not standard input");
        }
        return start(new Agenda.Play(files));
    }

    public int converse(String language) {
        return start(new Agenda.Converse(language));
    }

    public int browse(Catalogue catalogue) {
        picker = new Picker(catalogue, file -> agenda.request(playing(file)));
        try {
            return start(new Agenda.Browse());
        } catch (Interlude.NoWindow e) {
            shell.printError("pento: " + e.getMessage()
                    + ", so here is the picker's list; run one with `pento run FILE`, or see `pento --help`");
            catalogue
                    .entries()
                    .forEach(entry -> shell.print(Diagnostic.printable(
                            shortName(entry.file()) + "  (" + entry.language() + ")  " + entry.description())));
            return ExitStatus.SUCCESS;
        }
    }

    private int start(Agenda.Next first) {
        agenda.request(first);
        options.timeout().ifPresent(limit -> background("timeout", () -> timeOut(limit)));
        if (options.has(Flag.WATCH)) {
            background("watch", this::watchFiles);
        }
        if (shell.ownsProcess()) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> quitAndWait(Agenda.QUIT)));
        }
        return host.run(() -> {
            try {
                return runAgenda();
            } finally {
                if (options.has(Flag.PERFORMANCE)) {
                    windows.window()
                            .ifPresent(window -> shell.printError("pento: "
                                    + window.frameTimes().report().stream()
                                            .map(String::strip)
                                            .collect(Collectors.joining(", "))));
                }
                done.countDown();
            }
        });
    }

    private int runAgenda() {
        int status = ExitStatus.SUCCESS;
        while (true) {
            Agenda.Next next = agenda.take();
            windows.window().ifPresent(Window::reset);
            switch (next) {
                case Agenda.Quit quit -> {
                    return status == ExitStatus.SUCCESS ? quit.status().orElse(status) : status;
                }
                case Agenda.Play play -> status = runSession(new FilesJob(play.files()));
                case Agenda.Converse converse -> status = runSession(new ReplJob(shell, converse.language()));
                case Agenda.Browse _ -> status = runPicker(Objects.requireNonNull(picker));
            }
        }
    }

    private int runSession(Job job) {
        Session session = new Session(shell, options, contextOptions, job, windows);
        watch = session.watch();
        if (picker != null) {
            windows.window().ifPresent(window -> window.overlays().note("Ctrl+Shift+Q: back to the list"));
        }
        int status = runReporting(session);
        boolean misused = status == ExitStatus.WRONG_CALL && !hasPlayed;
        hasPlayed = true;
        if (windows.showsError() && !agenda.hasNext()) {
            // The program failed before it had a picture, in a window that an earlier one opened.
            agenda.run(new Interlude(
                    shell, options, Interlude.blank(windows.window().orElseThrow()), windows));
        }
        if (picker != null || !options.has(Flag.WATCH) || misused) {
            agenda.otherwise(afterProgram());
        } else if (!agenda.hasNext()) {
            shell.printError("pento: waiting for a change; Ctrl-C leaves");
        }
        return status;
    }

    /** A key script that was saved with a fault must no more end a watch than a program that was. */
    private int runReporting(Session session) {
        try {
            return agenda.run(session);
        } catch (WrongCallError | KeyScriptFormat.Malformed e) {
            windows.showError(Reporter.describe(e).text());
            return new Reporter(shell).report(e);
        }
    }

    private int runPicker(Picker shown) {
        watch = null;
        shown.startThumbnails();
        try {
            return agenda.run(new Interlude(shell, options, shown, windows));
        } finally {
            shown.stopThumbnails();
            agenda.otherwise(Agenda.QUIT);
        }
    }

    private Agenda.Next afterProgram() {
        return picker == null ? Agenda.QUIT : new Agenda.Browse();
    }

    private Agenda.Next playing(Path file) {
        return new Agenda.Play(List.of(ProgramFile.of(shortName(file))));
    }

    private String shortName(Path file) {
        return (file.startsWith(shell.workingFolder()) ? shell.workingFolder().relativize(file) : file).toString();
    }

    private void watchFiles() {
        while (!awaitEnd(WATCH_PERIOD)) {
            FileWatch files = watch;
            if (files != null && files.hasSettledChange()) {
                agenda.restart();
            }
        }
    }

    private void timeOut(Duration limit) {
        if (!awaitEnd(limit)) {
            boolean running = agenda.activity().map(Activity::isRunning).orElse(true);
            if (running) {
                shell.printError("pento: stopped by --timeout");
            }
            if (!quitAndWait(running ? new Agenda.Quit(OptionalInt.of(ExitStatus.TIMED_OUT)) : Agenda.QUIT)
                    && shell.ownsProcess()) {
                Runtime.getRuntime().halt(ExitStatus.TIMED_OUT);
            }
        }
    }

    private boolean quitAndWait(Agenda.Quit quit) {
        if (done.getCount() > 0) {
            agenda.request(quit);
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

    private final class Requests implements WindowListener {
        @Override
        public void closeRequested() {
            agenda.request(Agenda.QUIT);
        }

        @Override
        public void backRequested() {
            agenda.request(afterProgram());
        }

        @Override
        public void restartRequested() {
            agenda.restart();
        }

        @Override
        public void fileDropped(Path file) {
            agenda.request(playing(file));
        }

        @Override
        public void screenshotRequested() {
            agenda.activity().ifPresent(activity -> windows.window().ifPresent(activity.recordings()::saveScreenshot));
        }

        @Override
        public void recordingToggled() {
            agenda.activity().ifPresent(activity -> windows.window().ifPresent(activity.recordings()::toggleGif));
        }
    }
}
