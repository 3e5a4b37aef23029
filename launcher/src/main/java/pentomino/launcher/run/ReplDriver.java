package pentomino.launcher.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.DisplayConnection;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ProgramContext;
import pentomino.launcher.help.Guides;
import pentomino.launcher.help.Reference;
import pentomino.launcher.io.LineSource;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.Guide;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceText;

/** Runs typed lines on one machine, and keeps its window alive between them. */
record ReplDriver(Shell shell, String language) implements Driver {
    private static final Duration POLL = Duration.ofMillis(20);
    private static final int MOST_ELEMENTS_SHOWN = 100;
    private static final String HELP = "help";
    private static final String QUIT = "quit";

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
        Guide guide = Guides.find(language).orElseThrow();
        if (shell.isTerminal()) {
            shell.print("Type a line of " + language
                    + " and see what it does. `help` lists the commands, and `quit` leaves.");
        }
        try (LineSource lines = LineSource.open(shell, language, guide::awaited, console::requestStop)) {
            while (!cancelled.getAsBoolean()) {
                CompletableFuture<Optional<String>> line = lines.next(words(program));
                if (!awaitLine(line, console.displayConnection(), cancelled)
                        || line.join().map(String::strip).orElse(QUIT).equalsIgnoreCase(QUIT)) {
                    break;
                }
                answer(program, guide, line.join().orElseThrow());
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
        words.addAll(List.of(HELP, QUIT));
        return words;
    }

    /** A command that needs no argument comes before a variable of its name. */
    private void answer(Value program, Guide guide, String entry) {
        String text = entry.strip();
        String[] words = text.split(" +", 2);
        Value variables = program.getMember("variables");
        if (words[0].equalsIgnoreCase(HELP)) {
            help(new Reference(guide), words);
        } else if (guide.words().find(text.toUpperCase(Locale.ROOT)) == null && variables.hasMember(text)) {
            shell.print(Diagnostic.printable(text + " = " + show(variables.getMember(text))));
        } else {
            enter(program, entry);
        }
    }

    private void help(Reference reference, String[] words) {
        try {
            shell.print(
                    words.length == 2
                            ? reference.lookUp(words[1])
                            : reference.overview(HELP)
                                    + "\nA variable's name shows its value, Tab completes, and `quit` leaves.");
        } catch (UsageError e) {
            Reporter.report(shell, e);
        }
    }

    private static String show(Value value) {
        if (value.hasArrayElements()) {
            return LongStream.range(0, Math.min(value.getArraySize(), MOST_ELEMENTS_SHOWN))
                    .mapToObj(index -> show(value.getArrayElement(index)))
                    .collect(
                            Collectors.joining(", ", "[", value.getArraySize() > MOST_ELEMENTS_SHOWN ? ", ...]" : "]"));
        }
        return value.isString() ? '"' + value.asString() + '"' : value.toString();
    }

    private void enter(Value program, String text) {
        try {
            String answer = program.invokeMember("enter", text).asString();
            answer.lines().map(Diagnostic::printable).forEach(shell::print);
        } catch (PolyglotException e) {
            if (e.isCancelled() || e.isInternalError()) {
                throw e;
            }
            Reporter.report(shell, e);
        }
    }
}
