package pentomino.launcher.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.DisplayConnection;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ProgramContext;
import pentomino.launcher.io.LineSource;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.UsageError;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceText;

/** Runs typed lines on one machine, and keeps its window alive between them. */
record ReplDriver(Shell shell, String language) implements Driver {
    private static final Duration POLL = Duration.ofMillis(20);

    @Override
    public List<ProgramFile> files() {
        return List.of(new ProgramFile(Shell.STANDARD_STREAM, Optional.of(language), List.of()));
    }

    @Override
    public boolean run(ProgramContext programContext, BooleanSupplier cancelled) {
        Value program = emptyProgram(programContext)
                .filter(empty -> empty.hasMember("enter"))
                .orElseThrow(() -> new UsageError(language + " has no REPL"));
        Console console = programContext.console();
        enter(program, "");
        try (LineSource lines = LineSource.open(shell, language, console::requestStop)) {
            while (!cancelled.getAsBoolean()) {
                CompletableFuture<Optional<String>> line = lines.next(words(program));
                if (!awaitLine(line, console.displayConnection(), cancelled)
                        || line.join().isEmpty()) {
                    break;
                }
                enter(program, line.join().orElseThrow());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return true;
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    private Optional<Value> emptyProgram(ProgramContext programContext) {
        try {
            return Optional.of(programContext.loadText(language, new SourceText("", SourceEncoding.UTF_8)));
        } catch (PolyglotException e) {
            if (e.isSyntaxError()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static boolean awaitLine(Future<?> line, DisplayConnection displayConnection, BooleanSupplier cancelled)
            throws InterruptedException {
        while (!line.isDone() && !cancelled.getAsBoolean()) {
            // Only closing the window ends the REPL, whatever the device makes of a key.
            if (displayConnection.idle() != Device.AfterEnd.STAY) {
                Thread.sleep(POLL);
            }
        }
        return !cancelled.getAsBoolean();
    }

    private static List<String> words(Value program) {
        List<String> words = new ArrayList<>(program.getMember("variables").getMemberKeys());
        words.addAll(List.of(program.getMember("vocabulary").as(String[].class)));
        return words;
    }

    private void enter(Value program, String text) {
        try {
            String answer = program.invokeMember("enter", text).asString();
            answer.lines().map(Diagnostic::printable).forEach(shell::print);
        } catch (PolyglotException e) {
            if (e.isCancelled() || e.isInternalError()) {
                throw e;
            }
            new Reporter(shell).report(e);
        }
    }
}
