package pentomino.launcher.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.console.Device;
import pentomino.console.record.Recorder;
import pentomino.console.record.WrittenFile;
import pentomino.launcher.io.Shell;

/** A recorder and its file. A failed write ends the recording and not the run, and is reported at the end. */
public final class Recording<R extends Recorder> {
    @FunctionalInterface
    public interface Opener<R> {
        R open(OutputStream out) throws IOException;
    }

    @FunctionalInterface
    public interface Step<R> {
        void apply(R recorder) throws IOException;
    }

    private final Shell shell;
    private final OutputFile file;
    private final OutputFile.Draft draft;
    private final R recorder;
    private @Nullable IOException failure;

    public Recording(Shell shell, OutputFile file, Opener<R> opener) {
        this.shell = shell;
        this.file = file;
        try {
            draft = file.open();
            recorder = opener.open(draft.out());
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    public void write(Step<R> step) {
        try {
            if (failure == null) {
                step.apply(recorder);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    public WrittenFile written() {
        return draft;
    }

    public OutputFile file() {
        return file;
    }

    boolean wouldReplaceAFile() {
        return draft.wouldReplaceAFile();
    }

    void abandon() {
        try {
            draft.close();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    public void finish(Optional<Device> device, boolean programFinished) {
        try (draft) {
            if (failure != null) {
                throw failure;
            }
            Optional<byte[]> header = recorder.finish(device, programFinished);
            if (header.isPresent()) {
                draft.overwrite(0, header.get());
            }
            draft.commit();
        } catch (IOException e) {
            throw file.failure(e);
        }
        if (recorder.wasCut()) {
            shell.printError(
                    "pento: " + file.name() + " holds only the first " + Recorder.LONGEST.toMinutes() + " minutes");
        }
    }
}
