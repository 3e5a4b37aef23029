package pentomino.launcher.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Png;
import pentomino.console.record.GifRecorder;
import pentomino.console.record.WavRecorder;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.io.OutputFile;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.WrongCallError;
import pentomino.window.Window;

/** The files that grow during a session: those that options ask for, and GIFs started from the window. */
final class Recordings {
    private final Shell shell;
    private final RunOptions options;
    private final String stem;
    private final List<Recording<?>> recordings = new ArrayList<>();
    private @Nullable Recording<KeyRecorder> keyScript;
    private @Nullable Recording<GifRecorder> liveGif;

    Recordings(Shell shell, RunOptions options, String stem) {
        this.shell = shell;
        this.options = options;
        this.stem = stem;
    }

    void start(Console console) {
        options.path(Flag.RECORD)
                .map(path -> startGif(new OutputFile(shell, path)))
                .ifPresent(gif -> {
                    recordings.add(gif);
                    console.addFrameListener((frame, device) -> gif.write(recorder -> recorder.add(device)));
                });
        options.path(Flag.AUDIO)
                .map(path -> new Recording<>(shell, new OutputFile(shell, path), WavRecorder::new))
                .ifPresent(wav -> {
                    recordings.add(wav);
                    wav.write(recorder -> console.speaker().connect(recorder.voice()));
                    console.addFrameListener((frame, device) -> wav.write(recorder -> recorder.add(device)));
                });
        options.path(Flag.RECORD_KEYS)
                .map(path -> new Recording<>(shell, new OutputFile(shell, path), out -> new KeyRecorder(out, console)))
                .ifPresent(keys -> {
                    keyScript = keys;
                    recordings.add(keys);
                    console.keyboard().addRecorder(entry -> keys.write(recorder -> recorder.add(entry)));
                });
    }

    void noteStop() {
        if (keyScript != null) {
            keyScript.write(KeyRecorder::noteStop);
        }
    }

    /** The steps that complete the files; each may fail as a wrong call. */
    synchronized List<Runnable> finishers(Optional<Device> device, boolean programFinished) {
        if (liveGif != null) {
            recordings.add(liveGif);
            liveGif = null;
        }
        return recordings.stream()
                .<Runnable>map(recording -> () -> recording.finish(device, programFinished))
                .toList();
    }

    void saveScreenshot(Window window) {
        window.picture()
                .ifPresent(picture -> announce(window, () -> {
                    OutputFile file = OutputFile.unused(shell, stem, ".png");
                    file.write(Png.encode(picture));
                    return "saved " + file.name();
                }));
    }

    synchronized void toggleGif(Window window) {
        Recording<GifRecorder> ending = liveGif;
        liveGif = null;
        announce(window, () -> {
            if (ending == null) {
                liveGif = startGif(OutputFile.unused(shell, stem, ".gif"));
                return "recording " + liveGif.name();
            }
            ending.finish(Optional.empty(), false);
            return "saved " + ending.name();
        });
        window.overlays().setRecording(liveGif != null);
    }

    synchronized void addToLiveGif(Device device) {
        if (liveGif != null) {
            liveGif.write(recorder -> recorder.add(device));
        }
    }

    private Recording<GifRecorder> startGif(OutputFile file) {
        return new Recording<>(
                shell,
                file,
                out -> new GifRecorder(out, options.windowSettings().scale()));
    }

    private void announce(Window window, Supplier<String> action) {
        String result;
        try {
            result = action.get();
        } catch (WrongCallError e) {
            result = String.valueOf(e.getMessage());
        }
        window.overlays().note(result);
        shell.printError("pento: " + result);
    }
}
