package pentomino.launcher.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pentomino.launcher.ExitStatus;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.launcher.picker.Catalogue;
import pentomino.launcher.picker.Picker;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.WrongCallError;
import pentomino.support.text.KeyScriptFormat;
import pentomino.window.WindowHost;
import pentomino.window.WindowListener;

/** Runs one activity after another in one window, until the programs end or the user, a signal or the clock says stop. */
public final class Player {
    private static final String WAITING = "Waiting for a change. Esc: close";

    private final Shell shell;
    private final RunOptions options;
    private final ContextOptions contextOptions;
    private final WindowHost host;
    private final Captures captures;
    private final WindowAccess windows;
    private final Agenda agenda = new Agenda();
    private final Interruptions interruptions;
    private volatile @Nullable Picker picker;
    /** Whoever restarts a paused program wants to step from its first frame. */
    private volatile boolean keepsPause;

    private boolean hasPlayed;

    public Player(Shell shell, Invocation invocation) {
        this.shell = shell;
        this.options = new RunOptions(invocation);
        this.contextOptions = new ContextOptions(invocation);
        this.host = new WindowHost(options.windowSettings());
        this.interruptions = new Interruptions(shell, agenda);
        this.captures = new Captures(shell, options.windowSettings().scale());
        this.windows = new WindowAccess(host, new Requests(), captures);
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
        picker = new Picker(catalogue, shell.workingFolder(), contextOptions, file -> agenda.request(playing(file)));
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
        interruptions.start(options);
        return host.run(() -> {
            try (interruptions) {
                return runAgendaAndReport();
            }
        });
    }

    private int runAgendaAndReport() {
        try {
            return runAgenda();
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

    private int runAgenda() {
        int status = ExitStatus.SUCCESS;
        while (true) {
            Agenda.Next next = agenda.take();
            windows.reset();
            if (!keepsPause) {
                windows.window().ifPresent(window -> window.pacer().setPaused(false));
            }
            keepsPause = false;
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
        interruptions.watch(session.watch());
        captures.nameAfter(job.files().getLast().stem());
        if (picker != null) {
            windows.window().ifPresent(window -> window.overlays().note("Ctrl+Shift+Q: back to the list"));
        }
        int status = runReporting(session);
        boolean misused = status == ExitStatus.WRONG_CALL && !hasPlayed;
        hasPlayed = true;
        if (picker == null && options.has(Flag.WATCH) && !misused) {
            awaitChange(session.wantedWindow());
        } else {
            if (windows.isOpen() && windows.hasError() && !agenda.hasNext()) {
                // The program failed before it had a picture, in a window that an earlier one opened.
                agenda.run(new Interlude(Still.blank(windows.window(), ""), windows));
            }
            agenda.otherwise(afterProgram());
        }
        return status;
    }

    private void awaitChange(boolean wantsWindow) {
        if (agenda.hasNext()) {
            return;
        }
        shell.printError("pento: waiting for a change; Ctrl-C leaves");
        if (windows.isOpen() || (wantsWindow && windows.hasError())) {
            try {
                agenda.run(new Interlude(Still.ofLastPicture(windows.window(), WAITING), windows));
                agenda.otherwise(Agenda.QUIT);
            } catch (Interlude.NoWindow e) {
                // The terminal has the error, and the watch goes on.
            }
        }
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
        interruptions.watch(null);
        captures.nameAfter("pento");
        if (hasPlayed) {
            shown.readFolderAgain();
        }
        shown.startThumbnails();
        try {
            return agenda.run(new Interlude(shown, windows));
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
            keepsPause = true;
            agenda.restart();
        }

        @Override
        public void fileDropped(Path file) {
            agenda.request(playing(file));
        }

        @Override
        public void screenshotRequested() {
            windows.window().ifPresent(captures::saveScreenshot);
        }

        @Override
        public void recordingToggled() {
            windows.window().ifPresent(captures::toggleGif);
        }
    }
}
