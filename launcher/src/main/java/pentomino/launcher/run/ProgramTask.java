package pentomino.launcher.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Display;
import pentomino.console.KeyScript;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.cli.RunOptions;
import pentomino.launcher.context.ContextOptions;
import pentomino.launcher.context.ProgramContext;
import pentomino.launcher.files.ConfinedFileSystem;
import pentomino.launcher.files.FileWatch;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.launcher.io.WatchedOutput;
import pentomino.launcher.output.OutputFile;
import pentomino.launcher.output.RunOutputs;
import pentomino.launcher.replay.Replay;
import pentomino.launcher.view.SharedWindow;
import pentomino.support.errors.OutputError;
import pentomino.support.errors.UsageError;
import pentomino.support.runtime.Outcome;
import pentomino.window.NoDisplayException;

/** One run in a context of its own, from loading its programs to writing what the options ask for. */
final class ProgramTask implements Task {
    /** How many frames run when a window is wanted but there is no display. */
    private static final int FRAMES_WITHOUT_DISPLAY = 600;

    private final Shell shell;
    private final RunOptions options;
    private final ContextOptions contextOptions;
    private final Driver driver;
    private final SharedWindow windows;
    private final Replay replay;
    private final RunOutputs outputs;
    private final FileWatch watch = new FileWatch();

    private @Nullable ProgramContext programContext;
    private volatile boolean cancelled;
    private volatile boolean running = true;
    private volatile @Nullable IOException outputFailure;
    private boolean cutShort;
    private boolean lacksDisplay;
    private boolean windowExpected;
    /** How the task ended, where that is not how its last program did. */
    private Optional<Outcome> ending = Optional.empty();

    ProgramTask(
            Shell shell,
            RunOptions options,
            ContextOptions contextOptions,
            Driver driver,
            SharedWindow windows,
            Replay replay) {
        this.replay = replay;
        this.shell = shell;
        this.options = options;
        this.contextOptions = contextOptions;
        this.driver = driver;
        this.windows = windows;
        this.outputs = new RunOutputs(shell, options);
    }

    FileWatch watch() {
        return watch;
    }

    /** Whether its programs would have had a window, had they loaded. */
    boolean wantedWindow() {
        return !options.has(Flag.HEADLESS) && (options.has(Flag.WINDOW) || windowExpected);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public synchronized void cancel() {
        if (!cancelled && programContext != null) {
            Thread.ofPlatform().daemon().name("pento cancel").start(programContext::cancel);
        }
        cancelled = true;
    }

    @Override
    public int run() {
        ConfinedFileSystem files = new ConfinedFileSystem(shell.workingFolder(), replay.fileSystem());
        if (options.has(Flag.WATCH)) {
            inputs().forEach(input -> watch.noteRead(shell.resolve(input)));
            files.reportTo(watch);
        }
        Shell streams = replay.streamsOf(shell.withOut(new WatchedOutput(shell.out(), this::outputFailed)));
        Optional<KeyScript> keys = options.path(Flag.KEYS).map(path -> replay.keyScript(streams, path));
        try (ProgramContext opened = new ProgramContext(streams, contextOptions, driver.files(), files)) {
            checkOutputs(opened);
            Console console = opened.console();
            prepare(console, keys);
            int status = attempt(opened, () -> {
                adopt(opened);
                opened.bindNames();
                cutShort = !driver.run(opened, () -> cancelled);
            });
            windowExpected = console.displayConnection().isWindowExpected();
            status = showAfterEnd(opened, status);
            outputs.leaveOut(replay.isUnderWay(), replay.isRewindRequested());
            return Math.max(
                    Math.max(status, reportOutputFailure()),
                    outputs.finish(opened.sharedConsole(), driver.files().getLast(), ending, lacksDisplay));
        }
    }

    private synchronized void adopt(ProgramContext opened) {
        programContext = opened;
        if (cancelled) {
            opened.cancel();
        }
    }

    private List<String> inputs() {
        Stream<ProgramFile> programs =
                Stream.concat(driver.files().stream(), contextOptions.bindings().values().stream());
        return Stream.concat(programs.map(ProgramFile::path), options.path(Flag.KEYS).stream())
                .toList();
    }

    private void checkOutputs(ProgramContext opened) {
        List<String> used = new ArrayList<>(inputs());
        for (String output : Stream.concat(options.outputs().stream(), opened.optionOutputs().stream())
                .toList()) {
            new OutputFile(shell, output).check(used);
            used.add(output);
        }
    }

    private void prepare(Console console, Optional<KeyScript> keys) {
        boolean headless = options.has(Flag.HEADLESS);
        console.configure(options.seed().or(replay::seed), options.frames(), keys, headless);
        replay.start(console);
        if (!headless) {
            console.displayConnection().setOpener(device -> openDisplay(console, device));
        }
        outputs.start(console);
    }

    private Optional<Display> openDisplay(Console console, Device device) {
        if (lacksDisplay || !(device.opensWindow() || options.has(Flag.WINDOW) || windows.isOpen())) {
            return Optional.empty();
        }
        try {
            return Optional.of(replay.open(console, device));
        } catch (NoDisplayException e) {
            lacksDisplay = true;
            if (!console.hasFrameLimit() && !driver.isInteractive()) {
                console.setFrameLimit(FRAMES_WITHOUT_DISPLAY);
            }
            String limit = console.hasFrameLimit()
                    ? ", for at most " + (console.frames() + console.framesLeft()) + " frames"
                    : "";
            shell.printError("pento: " + e.getMessage() + ", so this runs as with --headless" + limit);
            return Optional.empty();
        }
    }

    /** Runs programs and reports how they ended. A replay passes over the endings after which they were run again. */
    private int attempt(ProgramContext opened, Runnable action) {
        running = true;
        Optional<Reporter.Report> failure = failureOf(action);
        while (!cancelled && replay.runsAgain(opened.console())) {
            failure = failureOf(opened::runAgain);
        }
        running = false;
        if (!cancelled) {
            replay.noteEnd(opened.console(), failure.isPresent());
        } else {
            replay.noteCancel(opened.console());
        }
        failure.ifPresent(report -> {
            shell.printError(report.text());
            windows.showError(report.text());
        });
        return failure.map(Reporter.Report::exitStatus).orElse(ExitStatus.SUCCESS);
    }

    private Optional<Reporter.Report> failureOf(Runnable action) {
        try {
            action.run();
            ending = cancelled || cutShort ? Optional.of(Outcome.STOPPED) : Optional.empty();
            return Optional.empty();
        } catch (PolyglotException | UsageError | IllegalStateException e) {
            ending = Optional.of(cancelled ? Outcome.STOPPED : Outcome.ERROR);
            return cancelled ? Optional.empty() : Optional.of(Reporter.describe(e));
        }
    }

    /** A window goes on showing a program that has finished or failed, which may ask to be run again. */
    private int showAfterEnd(ProgramContext opened, int firstStatus) {
        Console console = opened.console();
        int status = firstStatus;
        boolean staysOpen = !driver.isInteractive();
        try {
            while (staysOpen
                    && !cancelled
                    && (status != ExitStatus.SUCCESS || opened.sharedConsole().hasFinished())) {
                Device.AfterEnd next = console.afterEnd(options.frames().isEmpty());
                if (next == Device.AfterEnd.RUN_AGAIN) {
                    windows.clearError();
                    status = attempt(opened, opened::runAgain);
                }
                staysOpen = next != Device.AfterEnd.CLOSE;
            }
        } catch (InterruptedException e) {
            cancel();
        }
        if (console.displayConnection().isWindowed()) {
            windows.clearError(); // it has been seen
        }
        return status;
    }

    private void outputFailed(IOException failure) {
        outputFailure = failure;
        cancel();
    }

    private int reportOutputFailure() {
        IOException failure = outputFailure;
        return failure == null || WatchedOutput.isClosedPipe(failure)
                ? ExitStatus.SUCCESS
                : Reporter.report(shell, new OutputError(failure));
    }
}
