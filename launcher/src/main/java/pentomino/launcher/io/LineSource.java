package pentomino.launcher.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import pentomino.launcher.files.UserFolders;
import pentomino.support.errors.OutputError;

/** A REPL's input: at a terminal with editing, history and completion, and otherwise the plain lines of standard input. */
public final class LineSource implements AutoCloseable {
    private static final String GOES_ON = "\\";

    private final Shell shell;
    private final Function<List<String>, Optional<String>> awaited;
    private final String prompt;
    private final BufferedReader plain;
    private @Nullable LineReader editor;
    private volatile List<String> words = List.of();

    private LineSource(Shell shell, String language, Function<List<String>, Optional<String>> awaited) {
        this.shell = shell;
        this.awaited = awaited;
        prompt = language + "> ";
        plain = new BufferedReader(new InputStreamReader(shell.in(), StandardCharsets.UTF_8));
    }

    /**
     * At a terminal, Ctrl-C calls the handler while a line runs, and drops the entry being typed otherwise.
     *
     * @param awaited what some lines still need, if they are not yet a whole entry
     */
    public static LineSource open(
            Shell shell, String language, Function<List<String>, Optional<String>> awaited, Runnable onInterrupt) {
        LineSource source = new LineSource(shell, language, awaited);
        if (shell.isTerminal()) {
            try {
                // Asking the terminal about grapheme clusters would swallow all that was typed ahead.
                Terminal terminal = TerminalBuilder.builder()
                        .system(true)
                        .provider("ffm")
                        .graphemeCluster(false)
                        .build();
                terminal.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
                source.editor = source.editorFor(terminal, language);
            } catch (IOException | IllegalStateException e) {
                shell.printError("pento: this terminal allows no line editing");
            }
        }
        return source;
    }

    /** Reads on another thread, so that the caller can keep a window alive. The result is empty at the end of input. */
    public CompletableFuture<Optional<String>> next(List<String> completions) {
        words = completions;
        return CompletableFuture.supplyAsync(
                this::readEntry,
                task -> Thread.ofPlatform().daemon().name("pento repl").start(task));
    }

    @Override
    public void close() {
        try {
            if (editor != null) {
                editor.getTerminal().close();
            }
        } catch (IOException e) {
            throw new OutputError(e);
        }
    }

    private LineReader editorFor(Terminal terminal, String language) {
        DefaultParser wordSplitter = new DefaultParser() {
            @Override
            public boolean isDelimiterChar(CharSequence buffer, int position) {
                char character = buffer.charAt(position);
                return !Character.isLetterOrDigit(character) && character != '.' && character != '_';
            }

            @Override
            public boolean isEscapeChar(char character) {
                return false;
            }
        };
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(wordSplitter.quoteChars(new char[0]))
                .completer((reader, line, candidates) -> words.forEach(
                        word -> candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("(")))))
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .variable(LineReader.HISTORY_FILE, historyFile(language))
                .build();
    }

    /** Null, for a history that lasts one run, if there is nowhere to keep it. */
    private static @Nullable Path historyFile(String language) {
        Path folder = UserFolders.state();
        try {
            return Files.isWritable(Files.createDirectories(folder)) ? folder.resolve(language + ".history") : null;
        } catch (IOException e) {
            return null;
        }
    }

    private Optional<String> readEntry() {
        List<String> entry = new ArrayList<>();
        try {
            for (String line = readLine(prompt);
                    line != null;
                    line = readLine(" ".repeat(prompt.length() - 2) + "| ")) {
                boolean goesOn = line.endsWith(GOES_ON);
                entry.add(goesOn ? line.substring(0, line.length() - 1) : line);
                if (!goesOn && awaited.apply(entry).isEmpty()) {
                    return Optional.of(String.join("\n", entry));
                }
            }
            return entry.isEmpty() ? Optional.empty() : lastEntry(entry);
        } catch (UserInterruptException e) {
            return Optional.of("");
        } catch (EndOfFileException | IOException e) {
            return Optional.empty();
        }
    }

    /** The end of input counts as an empty line. An entry that even that leaves open would go wrong, so it is not run. */
    private Optional<String> lastEntry(List<String> entry) {
        entry.add("");
        Optional<String> missing = awaited.apply(entry);
        missing.ifPresent(
                word -> shell.printError("pento: error: the last entry has no " + word + ", so it did not run"));
        return missing.isPresent() ? Optional.empty() : Optional.of(String.join("\n", entry));
    }

    private @Nullable String readLine(String shownPrompt) throws IOException {
        return editor == null ? plain.readLine() : editor.readLine(shownPrompt);
    }
}
