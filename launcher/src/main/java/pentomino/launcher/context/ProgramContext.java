package pentomino.launcher.context;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Language;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyObject;
import pentomino.console.Console;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.files.BundledExamples;
import pentomino.launcher.files.ConfinedFileSystem;
import pentomino.launcher.io.Shell;
import pentomino.launcher.output.FlameGraph;
import pentomino.support.cli.PathOptions;
import pentomino.support.console.ConsoleInstrument;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.UsageError;
import pentomino.support.files.FileTypes;
import pentomino.support.runtime.SharedConsole;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceText;

/** A polyglot context set up for some programs: their options, the files they may reach, and the console. */
public final class ProgramContext implements AutoCloseable {
    private static final String STANDARD_INPUT_NAME = "<stdin>";
    private static final Duration TIME_TO_END_FRAME = Duration.ofMillis(250);

    private final Shell shell;
    private final ContextOptions options;
    private final ConfinedFileSystem files;
    private final Context context;
    private final SharedConsole sharedConsole;
    private final Value pento;
    private final List<String> optionOutputs = new ArrayList<>();
    private boolean hasSeededJavaScript;

    public ProgramContext(Shell shell, ContextOptions options, List<ProgramFile> programs, ConfinedFileSystem files) {
        this.shell = shell;
        this.options = options;
        this.files = files;
        this.context = build(programs);
        try {
            allowFiles(programs);
        } catch (IOException e) {
            context.close();
            throw UsageError.cannot("follow a path", e);
        }
        this.sharedConsole = ConsoleInstrument.consoleOf(context);
        this.pento = context.getPolyglotBindings().getMember("pento");
    }

    public Console console() {
        return sharedConsole.console();
    }

    public SharedConsole sharedConsole() {
        return sharedConsole;
    }

    public void runAgain() {
        sharedConsole.runAgain(context);
    }

    public void allowReading(Path folder) throws IOException {
        files.allowReading(folder);
    }

    /** The program object of a file, not yet run. */
    public Value load(ProgramFile file) {
        if (file.findLanguage().filter(FileTypes.JAVASCRIPT::equals).isPresent()) {
            context.getBindings(FileTypes.JAVASCRIPT).putMember("pento", pento);
            if (!hasSeededJavaScript) {
                hasSeededJavaScript = true;
                SeededRandom.install(context, console().seed());
            }
        }
        if (file.isStandardInput()) {
            return loadText(file.language().orElseThrow(), SourceText.decode(shell.read(file.path())));
        }
        return file.language()
                .map(id -> pento.invokeMember("load", file.path(), id))
                .orElseGet(() -> pento.invokeMember("load", file.path()));
    }

    /** Binds each {@code --with} name: to a program object, or for a script to its value. */
    public void bindNames() {
        options.bindings().forEach((name, file) -> {
            Value program = load(file);
            context.getPolyglotBindings()
                    .putMember(name, isProgramObject(program) ? program : program.invokeMember("run"));
        });
    }

    /** False for a script of another Truffle language. */
    public static boolean isProgramObject(Value loaded) {
        return loaded.hasMember("language");
    }

    /** The files that language options will write. */
    public List<String> optionOutputs() {
        return optionOutputs;
    }

    /** Stops whatever runs, for good. Any thread may call this, and it returns once the program has stopped. */
    public void cancel() {
        try {
            if (sharedConsole.hasForegroundProgram()) {
                console().holdBetweenFrames(TIME_TO_END_FRAME);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        close(true);
    }

    @Override
    public void close() {
        close(false);
        FlameGraph.makeSafe(shell, options.engineOptions());
    }

    /** One at a time, so that the tools have written their reports when either returns. */
    private synchronized void close(boolean cancelling) {
        try {
            context.close(cancelling);
        } catch (PolyglotException e) {
            if (!e.isCancelled()) {
                throw e;
            }
        }
    }

    public Value loadText(String id, SourceText text) {
        Language language = context.getEngine().getLanguages().get(id);
        if (language == null) {
            throw new UsageError("unknown language " + id
                    + NearMiss.suggestion(id, context.getEngine().getLanguages().keySet()));
        }
        Source.Builder source = Source.newBuilder(id, text.text(), STANDARD_INPUT_NAME);
        if (language.getMimeTypes().contains(FileTypes.moduleType(id))) {
            return context.eval(source.mimeType(FileTypes.moduleType(id))
                    .option(SourceEncoding.optionName(id), text.encoding().name())
                    .buildLiteral());
        }
        Value script = context.parse(source.buildLiteral());
        return context.asValue(ProxyObject.fromMap(Map.of("run", script)));
    }

    private Context build(List<ProgramFile> programs) {
        Context.Builder builder = Context.newBuilder()
                .in(shell.in())
                .out(shell.out())
                .err(shell.err())
                .allowAllAccess(options.allowHost())
                .allowExperimentalOptions(true)
                .allowPolyglotAccess(PolyglotAccess.ALL)
                .allowHostAccess(options.allowHost() ? HostAccess.ALL : HostAccess.NONE)
                .allowIO(IOAccess.newBuilder()
                        .fileSystem(files)
                        .allowHostSocketAccess(options.allowHost())
                        .build())
                .currentWorkingDirectory(shell.workingFolder())
                .options(options.engineOptions());
        try {
            for (ProgramFile program : programs) {
                if (!program.numbers().isEmpty()) {
                    program.findLanguage()
                            .ifPresent(id ->
                                    builder.arguments(id, program.numbers().toArray(String[]::new)));
                }
            }
            return builder.build();
        } catch (IllegalArgumentException | PolyglotException e) {
            throw EngineOptions.refusal(e);
        }
    }

    private void allowFiles(List<ProgramFile> programs) throws IOException {
        if (options.allowFiles() || options.allowHost()) {
            files.allowEverything();
        }
        files.allowReadingWithEachFile(SearchPaths::impliedBy);
        for (ProgramFile program : Stream.concat(programs.stream(), options.bindings().values().stream())
                .toList()) {
            Path file = shell.resolve(program.path());
            if (program.isStandardInput()) {
                files.allowWriting(shell.workingFolder());
                allowImpliedFolders(program, shell.workingFolder().toRealPath());
            } else if (Files.isRegularFile(file)) {
                Path folder = Objects.requireNonNull(file.toRealPath().getParent());
                allowFolder(folder);
                allowImpliedFolders(program, folder);
            } else {
                files.allowWriting(file);
            }
        }
        for (Map.Entry<String, String> option : options.engineOptions().entrySet()) {
            String usage = usageOf(option.getKey());
            if (usage.equals(PathOptions.FOLDERS)) {
                for (String folder : option.getValue().split(File.pathSeparator, -1)) {
                    if (!folder.isEmpty()) {
                        files.allowReading(shell.resolve(folder));
                    }
                }
            } else if (!option.getValue().isEmpty()
                    && (usage.equals(PathOptions.OUTPUT_FILE) || option.getKey().endsWith(".OutputFile"))) {
                files.allowWriting(shell.resolve(option.getValue()));
                optionOutputs.add(option.getValue());
            }
        }
    }

    /** For a program whose name does not tell its language. */
    private void allowImpliedFolders(ProgramFile program, Path realFolder) throws IOException {
        for (Path folder : program.language()
                .map(id -> SearchPaths.impliedBy(id, realFolder))
                .orElse(List.of())) {
            files.allowReading(folder);
        }
    }

    private void allowFolder(Path folder) throws IOException {
        files.allowWriting(folder);
        Optional<Path> saveFolder = BundledExamples.saveFolderOf(folder);
        if (saveFolder.isPresent()) {
            files.redirectSaves(folder, saveFolder.get());
        }
    }

    private String usageOf(String option) {
        Language language = context.getEngine().getLanguages().get(option.split("\\.", 2)[0]);
        OptionDescriptor descriptor =
                language == null ? null : language.getOptions().get(option);
        return descriptor == null ? "" : Objects.requireNonNullElse(descriptor.getUsageSyntax(), "");
    }
}
