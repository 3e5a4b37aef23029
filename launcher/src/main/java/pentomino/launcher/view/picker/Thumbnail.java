package pentomino.launcher.view.picker;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.PolyglotException;
import pentomino.console.Canvas;
import pentomino.console.Console;
import pentomino.console.Placement;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ContextOptions;
import pentomino.launcher.context.ProgramContext;
import pentomino.launcher.files.ConfinedFileSystem;
import pentomino.launcher.io.Shell;
import pentomino.launcher.replay.ReplayFileSystem;
import pentomino.support.errors.UsageError;

/**
 * What came of trying a program out of sight: headless, briefly, with no input, and saving nothing.
 *
 * @param picture the program's icon, or else what it showed last; nothing if it did not load
 * @param error the first line of the error that ended it
 * @param timedOut whether the clock cut it short, as on a busy machine
 */
record Thumbnail(Optional<Canvas> picture, Optional<String> error, boolean timedOut) {
    static final int WIDTH = 88;
    static final int HEIGHT = 60;

    private static final int FRAMES = 600;

    static Thumbnail of(Path file, Path workingFolder, ContextOptions options, Duration longestRun) {
        ProgramFile program = ProgramFile.of(file.toAbsolutePath().toString());
        try (ProgramContext programContext = open(workingFolder, options.forPreview(), program)) {
            Console console = programContext.console();
            console.setFrameLimit(FRAMES);
            CompletableFuture<Optional<String>> error = CompletableFuture.supplyAsync(
                    () -> errorIn(programContext, program),
                    trial -> Thread.ofPlatform().daemon().name("pento trial").start(trial));
            boolean timedOut = !endsWithin(longestRun, error);
            if (timedOut) {
                programContext.cancel();
            }
            return new Thumbnail(
                    console.device()
                            .map(device -> fitted(Canvas.of(device.icon().orElseGet(device::recordingView)))),
                    error.join().filter(_ -> !timedOut),
                    timedOut);
        } catch (UsageError e) {
            return new Thumbnail(Optional.empty(), Optional.of(summaryOf(e)), false);
        }
    }

    /** A context that is mute, and whose saves never reach the disk. */
    static ProgramContext open(Path folder, ContextOptions options, ProgramFile... programs) {
        Shell mute = new Shell(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                folder,
                false);
        return new ProgramContext(
                mute, options, List.of(programs), new ConfinedFileSystem(folder, ReplayFileSystem.withoutSaving()));
    }

    /** Enlarges by a whole number, which keeps pixels sharp, or shrinks by averaging, which keeps thin lines visible. */
    static Canvas fitted(Canvas picture) {
        Placement place = Placement.of(picture.width(), picture.height(), WIDTH, HEIGHT);
        Canvas thumbnail = new Canvas(WIDTH, HEIGHT);
        int span = (int) Math.ceil(1 / place.scale());
        for (int y = place.top(); y < place.top() + place.height(); y++) {
            for (int x = place.left(); x < place.left() + place.width(); x++) {
                int colour = 0;
                for (int i = 0; i < span * span; i++) {
                    int sample = picture.get(
                            Math.min(place.viewX(x) + i % span, picture.width() - 1),
                            Math.min(place.viewY(y) + i / span, picture.height() - 1));
                    colour = Canvas.mix(colour, sample, 1.0 / (i + 1));
                }
                thumbnail.set(x, y, colour);
            }
        }
        return thumbnail;
    }

    /** An interrupt ends the wait early. */
    private static boolean endsWithin(Duration limit, Future<?> trial) {
        try {
            trial.get(limit.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (InterruptedException | TimeoutException | ExecutionException e) {
            return false;
        }
    }

    private static Optional<String> errorIn(ProgramContext programContext, ProgramFile program) {
        try {
            programContext.bindNames();
            programContext.load(program).invokeMember("run");
            return Optional.empty();
        } catch (PolyglotException | IllegalStateException e) {
            return Optional.of(summaryOf(e));
        }
    }

    private static String summaryOf(RuntimeException error) {
        return String.valueOf(error.getMessage()).lines().findFirst().orElse("");
    }
}
