package pentomino.launcher.check;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.Checkers;
import pentomino.launcher.context.ContextOptions;
import pentomino.launcher.context.ProgramContext;
import pentomino.launcher.context.SearchPaths;
import pentomino.launcher.files.ConfinedFileSystem;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/** Checks programs with their languages' checkers. A context is made only for JavaScript, and to judge options. */
public final class ProgramChecks implements AutoCloseable {
    private static final String STANDARD_INPUT_NAME = "<stdin>";

    private final Shell shell;
    private final ContextOptions options;
    private final List<ProgramFile> programs;
    private final boolean hasOptions;
    private final ConfinedFileSystem files;
    private @Nullable ProgramContext context;

    public ProgramChecks(Shell shell, Invocation invocation, List<ProgramFile> programs) {
        this.shell = shell;
        this.options = new ContextOptions(invocation);
        this.programs = programs;
        this.hasOptions = !invocation.engineOptions().isEmpty();
        this.files = new ConfinedFileSystem(shell.workingFolder());
        if (options.allowFiles()) {
            files.allowEverything();
        }
        if (hasOptions) {
            context(); // it refuses an unknown option or a bad value
        }
    }

    /** Those of the files that another includes, and that are checked as its part. One that includes is a main file itself. */
    public Set<ProgramFile> includedAmong(Set<ProgramFile> candidates) {
        Set<Path> included = new HashSet<>();
        Set<ProgramFile> parts = new HashSet<>();
        for (ProgramFile file : candidates) {
            List<Path> own = includedBy(file);
            included.addAll(own);
            if (own.isEmpty()) {
                parts.add(file);
            }
        }
        parts.removeIf(file -> !included.contains(shell.resolve(file.path()).normalize()));
        return parts;
    }

    private List<Path> includedBy(ProgramFile file) {
        Checker checker = checkerOf(file);
        try {
            return checker == null
                    ? List.of()
                    : checker.includedFiles(sourceOf(file, checker, null)).stream()
                            .map(included -> shell.resolve(included.path()).normalize())
                            .toList();
        } catch (UsageError | ProgramError reportedByItsOwnCheck) {
            return List.of();
        }
    }

    /** Throws a {@link UsageError} or a {@link PolyglotException} for what is no fault of the program's text. */
    public List<Diagnostic> problemsOf(ProgramFile file) {
        Checker checker = checkerOf(file);
        if (checker == null) {
            return load(() -> context().load(file));
        }
        SourceText input = file.isStandardInput() ? SourceText.decode(shell.read(file.path())) : null;
        List<Diagnostic> problems = checker.check(sourceOf(file, checker, input));
        if ((!hasOptions && file.numbers().isEmpty()) || problems.stream().anyMatch(Diagnostic::isError)) {
            return problems;
        }
        // Only loading tells whether options and numbers suit this program.
        List<Diagnostic> all = new ArrayList<>(problems);
        all.addAll(load(
                input == null ? () -> context().load(file) : () -> context().loadText(checker.language(), input)));
        return all;
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
        }
    }

    private static @Nullable Checker checkerOf(ProgramFile file) {
        return file.findLanguage().flatMap(Checkers::find).orElse(null);
    }

    private static List<Diagnostic> load(Runnable loading) {
        try {
            loading.run();
            return List.of();
        } catch (PolyglotException e) {
            return List.of(Reporter.diagnosticOf(e).orElseThrow(() -> e));
        }
    }

    /** What loading prints, the checker has said already. */
    private ProgramContext context() {
        if (context == null) {
            Shell quiet =
                    new Shell(shell.in(), shell.out(), OutputStream.nullOutputStream(), shell.workingFolder(), false);
            context = new ProgramContext(quiet, options, programs, new ConfinedFileSystem(shell.workingFolder()));
        }
        return context;
    }

    private ProgramSource sourceOf(ProgramFile file, Checker checker, @Nullable SourceText input) {
        String language = checker.language();
        try {
            Path path = shell.resolve(file.path());
            Path realFolder = input == null && Files.isRegularFile(path)
                    ? Objects.requireNonNull(path.toRealPath().getParent())
                    : shell.workingFolder().toRealPath();
            files.allowReading(input == null && !Files.isRegularFile(path) ? path : realFolder);
            for (Path searched : SearchPaths.foldersOf(language, options.engineOptions(), shell, realFolder)) {
                files.allowReading(searched);
            }
            SourceFile main = input == null
                    ? files.entry(path, file.path()).read(language)
                    : SourceFile.of(language, STANDARD_INPUT_NAME, input);
            return new ProgramSource(
                    main,
                    files.entry(realFolder, FileEntry.folderOf(file.path())),
                    files.entry(shell.workingFolder(), ""),
                    Checkers.optionsIn(options.engineOptions()));
        } catch (IOException | SecurityException e) {
            throw UsageError.cannot("read " + file.path(), e);
        }
    }
}
