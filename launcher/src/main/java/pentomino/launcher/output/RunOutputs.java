package pentomino.launcher.output;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Png;
import pentomino.console.record.GifRecorder;
import pentomino.console.record.Recorder;
import pentomino.console.record.WavRecorder;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.cli.RunOptions;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.runtime.Outcome;
import pentomino.support.runtime.SharedConsole;
import pentomino.support.text.Json;

/** The files that options ask for: recordings, which grow during a run, and the state dump and screenshot at its end. */
public final class RunOutputs {
    private final Shell shell;
    private final RunOptions options;
    private final List<Recording<?>> recordings = new ArrayList<>();
    private @Nullable Recording<KeyRecorder> keyScript;
    private Predicate<OutputFile> isWanted = _ -> true;

    public RunOutputs(Shell shell, RunOptions options) {
        this.shell = shell;
        this.options = options;
    }

    public void start(Console console) {
        open(Flag.RECORD, out -> new GifRecorder(out, options.windowSettings().scale()))
                .ifPresent(gif -> console.addFrameListener((_, device) -> gif.write(recorder -> recorder.add(device))));
        open(Flag.AUDIO, WavRecorder::new).ifPresent(wav -> {
            wav.write(recorder -> console.speaker().connect(recorder.voice()));
            console.addFrameListener((_, device) -> wav.write(recorder -> recorder.add(device)));
        });
        open(Flag.RECORD_KEYS, out -> new KeyRecorder(out, console)).ifPresent(keys -> {
            keyScript = keys;
            console.keyboard().addRecorder(entry -> keys.write(recorder -> recorder.add(entry)));
        });
    }

    private <R extends Recorder> Optional<Recording<R>> open(Flag flag, Recording.Opener<R> opener) {
        if (!options.has(flag)) {
            return Optional.empty();
        }
        Recording<R> recording =
                new Recording<>(shell, new OutputFile(shell, options.path(flag).orElseThrow()), opener);
        recordings.add(recording);
        return Optional.of(recording);
    }

    /**
     * Leaves out some outputs at the end. A replay that was cut short must not replace the files of the whole run, and a
     * stream cannot take back what a rewind is about to write again.
     */
    public void leaveOut(boolean files, boolean streams) {
        isWanted = file -> file.isStream() ? !streams : !files;
    }

    /** Writes all that can be written, however the run ended, and returns the exit status. It needs no live context. */
    public int finish(
            SharedConsole sharedConsole, ProgramFile lastFile, Optional<Outcome> ending, boolean lacksDisplay) {
        Thread.interrupted(); // a cancel may have left the flag set, which would close any file channel
        if (keyScript != null && ending.map(Outcome.STOPPED::equals).orElseGet(() -> !sharedConsole.hasFinished())) {
            keyScript.write(KeyRecorder::noteStop);
        }
        List<Runnable> steps = new ArrayList<>();
        recordings.forEach(recording -> steps.add(() -> finish(recording, sharedConsole)));
        options.path(Flag.DUMP_STATE)
                .map(path -> new OutputFile(shell, path))
                .filter(isWanted)
                .ifPresent(file -> steps.add(() -> file.write(out -> Json.write(
                        state(sharedConsole, lastFile, ending),
                        piece -> out.write(piece.getBytes(StandardCharsets.US_ASCII))))));
        Optional<String> screenshot = options.path(Flag.SCREENSHOT);
        if (screenshot.isPresent() || lacksDisplay) {
            steps.add(() -> savePicture(sharedConsole.console(), screenshot, lastFile));
        }
        return Reporter.runAll(shell, steps);
    }

    private void finish(Recording<?> recording, SharedConsole sharedConsole) {
        Optional<Device> device = sharedConsole.console().device();
        if (!isWanted.test(recording.file())) {
            recording.abandon();
        } else if (device.isEmpty() && recording.wouldReplaceAFile()) {
            recording.abandon();
            shell.printError("pento: no program ran, so " + recording.file().name() + " is left as it was");
        } else {
            recording.finish(device, sharedConsole.hasFinished());
        }
    }

    private static Map<String, Object> state(
            SharedConsole sharedConsole, ProgramFile lastFile, Optional<Outcome> ending) {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("language", lastFile.findLanguage().orElse(""));
        state.put("frames", sharedConsole.console().frames());
        state.put("status", Outcome.FINISHED.status());
        sharedConsole.state().ifPresent(state::putAll);
        ending.ifPresent(outcome -> state.put("status", outcome.status()));
        return state;
    }

    private void savePicture(Console console, Optional<String> path, ProgramFile lastFile) {
        OutputFile file = path.map(name -> new OutputFile(shell, name))
                .orElseGet(() -> OutputFile.unused(shell, lastFile.stem(), ".png"));
        console.picture().filter(_ -> isWanted.test(file)).ifPresent(picture -> file.write(Png.encode(picture)));
        if (path.isEmpty()) {
            shell.printError("pento: saved the last frame as " + file.name());
        }
    }
}
