package pentomino.launcher.view.picker;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.PolyglotException;
import pentomino.console.Canvas;
import pentomino.console.Console;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ContextOptions;
import pentomino.launcher.context.ProgramContext;
import pentomino.launcher.files.ConfinedFileSystem;
import pentomino.launcher.io.Shell;

/** Tries a program out of sight: headless, briefly, with no input, and unable to write a file. */
final class Thumbnail {
    private static final int FRAMES = 600;
    private static final Duration LONGEST_RUN = Duration.ofSeconds(3);

    private Thumbnail() {}

    /** The program's icon, or else what it shows after a while; nothing if it does not load. */
    static Optional<Canvas> pictureOf(Path file, Path workingFolder, ContextOptions options) {
        ProgramFile program = ProgramFile.of(file.toAbsolutePath().toString());
        try (ProgramContext programContext = open(workingFolder, options.forPreview(), program)) {
            Console console = programContext.console();
            console.setFrameLimit(FRAMES);
            Future<?> limit = ForkJoinPool.commonPool()
                    .schedule(programContext::cancel, LONGEST_RUN.toMillis(), TimeUnit.MILLISECONDS);
            try {
                programContext.load(program).invokeMember("run");
            } catch (PolyglotException | IllegalStateException e) {
                // Whatever it showed before it failed or was cancelled will do.
            } finally {
                limit.cancel(false);
            }
            return console.device().map(device -> Canvas.of(device.icon().orElseGet(device::recordingView)));
        }
    }

    /** A context that is mute and can write no file. */
    static ProgramContext open(Path folder) {
        return open(folder, ContextOptions.NO_COMPILER);
    }

    private static ProgramContext open(Path folder, ContextOptions options, ProgramFile... programs) {
        Shell mute = new Shell(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                folder,
                false);
        ConfinedFileSystem files = new ConfinedFileSystem(folder);
        files.forbidWriting();
        return new ProgramContext(mute, options, List.of(programs), files);
    }
}
