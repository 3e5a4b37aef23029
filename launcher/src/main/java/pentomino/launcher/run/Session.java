package pentomino.launcher.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Display;
import pentomino.console.KeyScript;
import pentomino.console.Png;
import pentomino.console.Viewing;
import pentomino.embed.PentoConsole;
import pentomino.launcher.ExitStatus;
import pentomino.launcher.io.OutputFile;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.launcher.io.WatchedOutput;
import pentomino.support.Outcome;
import pentomino.support.errors.OutputError;
import pentomino.support.errors.WrongCallError;
import pentomino.support.text.KeyScriptFormat;
import pentomino.support.text.SourceText;
import pentomino.window.NoDisplayException;
import pentomino.window.Window;

/** One run of the programs, in a context of its own, from loading them to writing what the options ask for. */
final class Session {
    /** How many frames run when a window is wanted but there is no display. */
    private static final int FRAMES_WITHOUT_DISPLAY = 600;

    private final Shell shell;
    private final RunOptions options;
    private final ContextOptions contextOptions;
    private final List<ProgramFile> files;
    private final WindowAccess windows;
    private final Recordings recordings;

    private @Nullable Workspace workspace;
    private @Nullable Value lastProgram;
    private volatile boolean cancelled;
    private volatile @Nullable IOException outputFailure;
    private volatile boolean running = true;
    private boolean lacksDisplay;
    private boolean cutShort;
    private boolean failed;

    Session(
            Shell shell,
            RunOptions options,
            ContextOptions contextOptions,
            List<ProgramFile> files,
            WindowAccess windows) {
        this.shell = shell;
        this.options = options;
        this.contextOptions = contextOptions;
        this.files = files;
        this.windows = windows;
        this.recordings = new Recordings(shell, options, files.getLast().stem());
    }

    Recordings recordings() {
        return recordings;
    }

    /** False once the programs have ended, even if their window still shows them. */
    boolean isRunning() {
        return running;
    }

    /** Ends the run as soon as can be. Any thread may call this; it does not wait. */
    synchronized void cancel() {
        if (!cancelled && workspace != null) {
            Thread.ofPlatform().daemon().name("pento cancel").start(workspace::cancel);
        }
        cancelled = true;
    }

    /** Returns the exit status. */
    int run() {
        Optional<KeyScript> keys = options.keys()
                .map(path -> KeyScriptFormat.parse(
                        path, SourceText.decode(shell.read(path)).text()));
        Shell watched = new Shell(
                shell.in(),
                new WatchedOutput(shell.out(), this::outputFailed),
                shell.err(),
                shell.workingFolder(),
                false);
        try (Workspace opened = new Workspace(watched, contextOptions, files)) {
            checkOutputs(opened);
            Console console = opened.console().internals();
            prepare(console, keys);
            int status = adopt(opened) ? attempt(() -> runFiles(opened, console)) : ExitStatus.SUCCESS;
            running = false;
            status = linger(opened.console(), status);
            return Math.max(Math.max(status, reportOutputFailure()), writeResults(opened.console()));
        }
    }

    private synchronized boolean adopt(Workspace opened) {
        workspace = opened;
        return !cancelled;
    }

    private void checkOutputs(Workspace opened) {
        List<String> used = new ArrayList<>();
        Stream.concat(files.stream(), contextOptions.bindings().values().stream())
                .map(ProgramFile::path)
                .forEach(used::add);
        options.keys().ifPresent(used::add);
        for (String output : Stream.concat(options.outputs().stream(), opened.optionOutputs().stream())
                .toList()) {
            new OutputFile(shell, output).check(used);
            used.add(output);
        }
    }

    private void prepare(Console console, Optional<KeyScript> keys) {
        long seed = keys.map(KeyScript::seed)
                .orElseGet(OptionalLong::empty)
                .orElse(options.headless() ? 0 : System.currentTimeMillis() % 1_000_000_000);
        console.setSeed(options.seed().orElse(seed));
        options.frames().ifPresent(console::setFrameLimit);
        keys.ifPresent(console.keyboard()::play);
        if (!options.headless()) {
            console.viewing().setOpener(device -> openDisplay(console, device));
        }
        recordings.start(console);
    }

    private Optional<Display> openDisplay(Console console, Device device) {
        if (lacksDisplay || !(device.opensWindow() || options.window() || windows.isOpen())) {
            return Optional.empty();
        }
        try {
            Window window = windows.open(device);
            console.addFrameListener((frame, unused) -> window.frameTimes().frameCompleted());
            recordings.followWindow(console);
            return Optional.of(window);
        } catch (NoDisplayException e) {
            lacksDisplay = true;
            if (!console.hasFrameLimit()) {
                console.setFrameLimit(FRAMES_WITHOUT_DISPLAY);
            }
            shell.printError("pento: " + e.getMessage() + ", so this runs as with --headless, for at most "
                    + (console.frames() + console.framesLeft()) + " frames");
            return Optional.empty();
        }
    }

    private void runFiles(Workspace opened, Console console) {
        opened.bindNames();
        for (ProgramFile file : files) {
            Value program = opened.load(file);
            if (!Workspace.isProgramObject(program)) {
                program.invokeMember("run");
            } else if (console.framesLeft() == 0 && console.device().isPresent()) {
                cutShort = true;
            } else {
                lastProgram = program;
                program.invokeMember("run");
            }
        }
    }

    private int attempt(Runnable action) {
        try {
            failed = false;
            action.run();
            return ExitStatus.SUCCESS;
        } catch (PolyglotException | WrongCallError | IllegalStateException e) {
            if (cancelled) {
                cutShort = true;
                return ExitStatus.SUCCESS;
            }
            failed = true;
            Reporter.Report report = Reporter.describe(e);
            shell.printError(report.text());
            windows.showError(report.text());
            return report.exitStatus();
        }
    }

    /** A window goes on showing a program that has finished or failed, which may ask to be run again. */
    private int linger(PentoConsole console, int firstStatus) {
        int status = firstStatus;
        Viewing viewing = console.internals().viewing();
        try {
            while (!cancelled
                    && options.frames().isEmpty()
                    && (status != ExitStatus.SUCCESS || console.hasFinished())) {
                Device.AfterEnd next = viewing.idle();
                Value program = lastProgram;
                if (next == Device.AfterEnd.CLOSE) {
                    break;
                } else if (next == Device.AfterEnd.RUN_AGAIN && program != null) {
                    windows.clearError();
                    status = attempt(() -> program.invokeMember("run"));
                }
            }
        } catch (InterruptedException e) {
            cancel();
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
                : new Reporter(shell).report(new OutputError(failure));
    }

    /** Writes all that can be written, even if some of it cannot. */
    private int writeResults(PentoConsole console) {
        Thread.interrupted(); // a cancel may have left the flag set, which would close any file channel
        List<Runnable> steps = new ArrayList<>(recordings.finishers(console));
        options.dumpState()
                .ifPresent(path -> steps.add(
                        () -> new OutputFile(shell, path).write(out -> StateDump.write(state(console), out))));
        options.screenshot()
                .ifPresent(path -> steps.add(() -> console.picture()
                        .ifPresent(picture -> new OutputFile(shell, path).write(Png.encode(picture)))));
        if (lacksDisplay && options.screenshot().isEmpty()) {
            steps.add(() -> saveLastFrame(console));
        }
        int status = ExitStatus.SUCCESS;
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (WrongCallError e) {
                status = new Reporter(shell).report(e);
            }
        }
        return status;
    }

    private Map<String, Object> state(PentoConsole console) {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("language", files.getLast().findLanguage().orElse(""));
        state.put("frames", console.frame());
        state.put("status", Outcome.FINISHED.status());
        console.state().ifPresent(state::putAll);
        if (failed || cutShort) {
            state.put("status", (failed ? Outcome.ERROR : Outcome.STOPPED).status());
        }
        return state;
    }

    private void saveLastFrame(PentoConsole console) {
        console.picture().ifPresent(picture -> {
            OutputFile file = OutputFile.unused(shell, files.getLast().stem(), ".png");
            file.write(Png.encode(picture));
            shell.printError("pento: saved the last frame as " + file.name());
        });
    }
}
