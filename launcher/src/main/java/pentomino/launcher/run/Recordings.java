package pentomino.launcher.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.record.GifRecorder;
import pentomino.console.record.WavRecorder;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.io.OutputFile;
import pentomino.launcher.io.Shell;

/** The files that options ask for, and that grow during a session. */
final class Recordings {
    private final Shell shell;
    private final RunOptions options;
    private final List<Recording<?>> recordings = new ArrayList<>();
    private @Nullable Recording<KeyRecorder> keyScript;

    Recordings(Shell shell, RunOptions options) {
        this.shell = shell;
        this.options = options;
    }

    void start(Console console) {
        options.path(Flag.RECORD)
                .map(path -> new Recording<>(
                        shell,
                        new OutputFile(shell, path),
                        out -> new GifRecorder(out, options.windowSettings().scale())))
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

    /** The steps that complete the files; each may fail as a wrong call. With no device, no program has run. */
    List<Runnable> finishers(Optional<Device> device, boolean programFinished) {
        return recordings.stream()
                .<Runnable>map(recording -> () -> {
                    if (device.isEmpty() && recording.wouldReplaceAFile()) {
                        recording.abandon();
                        shell.printError("pento: no program ran, so " + recording.name() + " is left as it was");
                    } else {
                        recording.finish(device, programFinished);
                    }
                })
                .toList();
    }
}
