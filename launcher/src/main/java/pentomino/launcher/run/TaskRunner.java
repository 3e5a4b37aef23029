package pentomino.launcher.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pentomino.console.Device;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.cli.RunOptions;
import pentomino.launcher.context.ContextOptions;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.launcher.replay.Replay;
import pentomino.launcher.replay.Timeline;
import pentomino.launcher.view.PlaceholderDevice;
import pentomino.launcher.view.SharedWindow;
import pentomino.launcher.view.WindowCaptures;
import pentomino.launcher.view.picker.Description;
import pentomino.launcher.view.picker.Picker;
import pentomino.launcher.view.picker.ProgramList;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.UsageError;
import pentomino.support.text.KeyScriptFormat;
import pentomino.window.NoDisplayException;
import pentomino.window.Window;
import pentomino.window.WindowHost;
import pentomino.window.WindowListener;

/** Runs one task after another in one window, until the programs end or the user, a signal or the clock says stop. */
public final class TaskRunner {
    private static final String WAITING = "Waiting for a change. Esc: close";

    private final Shell shell;
    private final RunOptions options;
    private final ContextOptions contextOptions;
    private final WindowHost host;
    private final WindowCaptures captures;
    private final SharedWindow windows;
    private final TaskQueue tasks = new TaskQueue();
    private final Watchdog watchdog;
    private volatile @Nullable Picker picker;
    /** That of the program in the window, if there is one. */
    private volatile @Nullable Timeline timeline;
    /** Whoever restarts a paused program wants to step from its first frame. */
    private volatile boolean keepsPause;

    private boolean hasPlayed;

    public TaskRunner(Shell shell, Invocation invocation) {
        this(shell, invocation, host -> host::open);
    }

    /** The opener may make a {@link Window} that is never shown, so that tests and benchmarks can play without a display. */
    public TaskRunner(
            Shell shell,
            Invocation invocation,
            Function<WindowHost, BiFunction<Device, WindowListener, Window>> opener) {
        this.shell = shell;
        this.options = new RunOptions(invocation);
        this.contextOptions = new ContextOptions(invocation);
        this.host = new WindowHost(options.windowSettings());
        this.watchdog = new Watchdog(shell, tasks);
        this.captures = new WindowCaptures(shell, options.windowSettings().scale());
        this.windows = new SharedWindow(opener.apply(host), new WindowRequests(this, tasks, captures), captures);
    }

    /** Each of these returns the exit status. */
    public int play(List<ProgramFile> files) {
        if (options.has(Flag.WATCH) && files.stream().anyMatch(ProgramFile::isStandardInput)) {
            throw new UsageError("--watch needs files, not standard input");
        }
        return start(new TaskQueue.Run(new FilesDriver(files), false));
    }

    public int repl(String language) {
        return start(new TaskQueue.Run(new ReplDriver(shell, language), false));
    }

    public int browse(ProgramList programs) {
        picker = new Picker(programs, shell.workingFolder(), contextOptions, file -> tasks.request(playing(file)));
        try {
            return start(new TaskQueue.Browse());
        } catch (NoDisplayException e) {
            shell.printError("pento: " + e.getMessage()
                    + ", so here is the picker's list; run one with `pento run FILE`, or see `pento --help`");
            programs.entries()
                    .forEach(entry -> shell.print(Diagnostic.printable(
                            shortName(entry.file()) + "  (" + entry.language() + ")  " + entry.description())));
            return ExitStatus.SUCCESS;
        }
    }

    private int start(TaskQueue.Next first) {
        tasks.request(first);
        watchdog.start(options, this::fileWasSaved);
        return host.run(() -> {
            try (watchdog) {
                return runTasksAndReport();
            }
        });
    }

    private int runTasksAndReport() {
        try {
            return runTasks();
        } finally {
            windows.window().ifPresent(window -> {
                captures.finishGif(window);
                if (options.has(Flag.PERFORMANCE)) {
                    shell.printError(window.frameTimes().report().stream()
                            .map(String::strip)
                            .collect(Collectors.joining(", ", "pento: ", "")));
                }
            });
        }
    }

    private int runTasks() {
        int status = ExitStatus.SUCCESS;
        while (true) {
            TaskQueue.Next next = tasks.take();
            windows.reset();
            if (!keepsPause && !(next instanceof TaskQueue.Run run && run.replays())) {
                windows.window().ifPresent(window -> window.pacer().setPaused(false));
            }
            keepsPause = false;
            switch (next) {
                case TaskQueue.Quit quit -> {
                    return status == ExitStatus.SUCCESS ? quit.status().orElse(status) : status;
                }
                case TaskQueue.Run run -> status = runPrograms(run.driver(), run.replays());
                case TaskQueue.Browse _ -> status = runPicker(Objects.requireNonNull(picker));
            }
        }
    }

    private int runPrograms(Driver driver, boolean replays) {
        Timeline played = timeline().filter(_ -> replays).orElseGet(() -> newTimeline(driver));
        timeline = played;
        Replay replay = new Replay(played, windows);
        ProgramTask programTask = new ProgramTask(shell, options, contextOptions, driver, windows, replay);
        windows.describeNext(
                () -> Description.ofFile(shell.resolve(driver.files().getLast().path())));
        watchdog.watch(programTask.watch());
        captures.nameAfter(driver.files().getLast().stem());
        if (picker != null && !replays) {
            windows.window().ifPresent(window -> window.overlays().note("Ctrl+Shift+Q: back to the list"));
        }
        int status = runReporting(programTask);
        replay.close();
        boolean misused = status == ExitStatus.WRONG_CALL && !hasPlayed;
        hasPlayed = true;
        if (picker == null && options.has(Flag.WATCH) && !misused) {
            awaitChange(programTask.wantedWindow());
        } else {
            if (windows.isOpen() && windows.hasError() && !tasks.hasNext()) {
                // The program failed before it had a picture, in a window that an earlier one opened.
                tasks.run(new ScreenTask(PlaceholderDevice.blank(windows.window(), ""), windows));
            }
            tasks.otherwise(afterProgram());
        }
        return status;
    }

    private void awaitChange(boolean wantsWindow) {
        if (tasks.hasNext()) {
            return;
        }
        shell.printError("pento: waiting for a change; Ctrl-C leaves");
        if (windows.isOpen() || (wantsWindow && windows.hasError())) {
            try {
                tasks.run(new ScreenTask(PlaceholderDevice.ofLastPicture(windows.window(), WAITING), windows));
                tasks.otherwise(TaskQueue.QUIT);
            } catch (NoDisplayException e) {
                // The terminal has the error, and the watch goes on.
            }
        }
    }

    /** A key script that was saved with a fault must no more end a watch than a program that was. */
    private int runReporting(ProgramTask programTask) {
        try {
            return tasks.run(programTask);
        } catch (UsageError | KeyScriptFormat.Malformed e) {
            windows.showError(Reporter.describe(e).text());
            return Reporter.report(shell, e);
        }
    }

    private int runPicker(Picker shown) {
        timeline = null;
        watchdog.watch(null);
        captures.nameAfter("pento");
        if (hasPlayed) {
            shown.readFolderAgain();
        }
        shown.startThumbnails();
        try {
            return tasks.run(new ScreenTask(shown, windows));
        } finally {
            shown.stopThumbnails();
            tasks.otherwise(TaskQueue.QUIT);
        }
    }

    TaskQueue.Next afterProgram() {
        return picker == null ? TaskQueue.QUIT : new TaskQueue.Browse();
    }

    TaskQueue.Next playing(Path file) {
        return new TaskQueue.Run(new FilesDriver(List.of(ProgramFile.of(shortName(file)))), false);
    }

    private String shortName(Path file) {
        return (file.startsWith(shell.workingFolder()) ? shell.workingFolder().relativize(file) : file).toString();
    }

    Optional<Timeline> timeline() {
        return Optional.ofNullable(timeline);
    }

    Optional<Window> window() {
        return windows.window();
    }

    void restartKeepingPause() {
        keepsPause = true;
        tasks.restart();
    }

    private void fileWasSaved() {
        Timeline played = timeline;
        if (played == null || !options.has(Flag.RESUME)) {
            tasks.restart();
            return;
        }
        played.resume()
                .ifPresentOrElse(
                        reason -> {
                            shell.printError("pento: cannot resume: " + reason);
                            tasks.restart();
                        },
                        tasks::replay);
    }

    private Timeline newTimeline(Driver driver) {
        if (driver.isInteractive()) {
            return Timeline.without("typed lines are not replayed");
        }
        return options.has(Flag.HEADLESS) && !options.has(Flag.RESUME)
                ? Timeline.without("it is headless")
                : new Timeline();
    }
}
