package pentomino.launcher.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pentomino.console.Png;
import pentomino.embed.PentoConsole;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.io.OutputFile;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.Outcome;

/** Writes what is kept of a run that has ended, however it ended. It needs no live context. */
final class Results {
    private final Shell shell;
    private final RunOptions options;
    private final ProgramFile lastFile;
    private final PentoConsole console;

    Results(Shell shell, RunOptions options, ProgramFile lastFile, PentoConsole console) {
        this.shell = shell;
        this.options = options;
        this.lastFile = lastFile;
        this.console = console;
    }

    /** Writes all that can be written, even if some of it cannot, and returns the exit status. */
    int write(Recordings recordings, Optional<Outcome> ending, boolean lacksDisplay) {
        Thread.interrupted(); // a cancel may have left the flag set, which would close any file channel
        if (ending.map(Outcome.STOPPED::equals).orElseGet(() -> !console.hasFinished())) {
            recordings.noteStop();
        }
        List<Runnable> steps =
                new ArrayList<>(recordings.finishers(console.internals().device(), console.hasFinished()));
        options.path(Flag.DUMP_STATE)
                .ifPresent(path ->
                        steps.add(() -> new OutputFile(shell, path).write(out -> StateDump.write(state(ending), out))));
        Optional<String> screenshot = options.path(Flag.SCREENSHOT);
        if (screenshot.isPresent()) {
            steps.add(() -> savePicture(new OutputFile(shell, screenshot.get())));
        } else if (lacksDisplay) {
            steps.add(this::saveLastFrame);
        }
        return new Reporter(shell).runAll(steps);
    }

    private Map<String, Object> state(Optional<Outcome> ending) {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("language", lastFile.findLanguage().orElse(""));
        state.put("frames", console.frame());
        state.put("status", Outcome.FINISHED.status());
        console.state().ifPresent(state::putAll);
        ending.ifPresent(outcome -> state.put("status", outcome.status()));
        return state;
    }

    private void savePicture(OutputFile file) {
        console.internals().picture().ifPresent(picture -> file.write(Png.encode(picture)));
    }

    private void saveLastFrame() {
        OutputFile file = OutputFile.unused(shell, lastFile.stem(), ".png");
        savePicture(file);
        shell.printError("pento: saved the last frame as " + file.name());
    }
}
