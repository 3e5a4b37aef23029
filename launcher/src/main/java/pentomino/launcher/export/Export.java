package pentomino.launcher.export;

import com.oracle.truffle.api.source.SourceSection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.graalvm.polyglot.Value;
import pentomino.console.Pacer;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.cli.RunOptions;
import pentomino.launcher.context.Checkers;
import pentomino.launcher.context.ContextOptions;
import pentomino.launcher.context.ProgramContext;
import pentomino.launcher.context.SearchPaths;
import pentomino.launcher.files.ConfinedFileSystem;
import pentomino.launcher.files.RealPaths;
import pentomino.launcher.io.Shell;
import pentomino.launcher.output.OutputFile;
import pentomino.support.check.Needs;
import pentomino.support.check.ProgramSource;
import pentomino.support.cli.HostEntry;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.files.FileEntry;
import pentomino.support.files.FileTypes;
import pentomino.support.text.KeyScriptFormat;
import pentomino.support.text.SourceText;

/** Makes the page of one program. It loads the program as {@code run} would, and packs what that reads. */
public final class Export {
    private final Shell shell;
    private final Invocation invocation;
    private final ProgramFile program;
    private final Path main;
    private final ContextOptions contextOptions;

    public Export(Shell shell, Invocation invocation, ProgramFile program) {
        this.shell = shell;
        this.invocation = invocation;
        this.program = program;
        this.main = shell.resolve(program.path());
        this.contextOptions = new ContextOptions(invocation);
    }

    public void run() {
        OutputFile output = output();
        Map<String, Object> settings = runSettings();
        List<Path> read = new ArrayList<>();
        String language = load(read);
        try {
            PackedFiles packed = pack(language, read, RealPaths.of(shell.resolve(output.name())));
            settings.put("program", main.getFileName().toString());
            settings.put("options", optionsOf(language, packed));
            write(output, language, settings, packed);
        } catch (IOException e) {
            throw new UsageError("cannot pack the program's files: " + FileErrors.reason(e));
        }
    }

    private OutputFile output() {
        Optional<String> name = invocation.value(Flag.OUTPUT);
        if (name.isPresent() && !name.get().matches("(?is).*\\.(html?|zip)|-")) {
            throw new UsageError("the output's name must end in .html or .zip, unlike " + name.get());
        }
        return name.map(given -> new OutputFile(shell, given))
                .orElseGet(() -> OutputFile.unused(shell, program.stem(), ".html"));
    }

    private Map<String, Object> runSettings() {
        RunOptions options = new RunOptions(invocation);
        Map<String, Object> settings = new TreeMap<>(Map.of("arguments", program.numbers()));
        options.seed().ifPresent(seed -> settings.put("seed", seed.toString()));
        options.frames().ifPresent(frames -> settings.put("frames", frames.toString()));
        options.path(Flag.KEYS).ifPresent(path -> {
            String script = SourceText.decode(shell.read(path)).text();
            KeyScriptFormat.parse(path, script);
            settings.put("keys", script);
        });
        double speed = options.windowSettings().speed();
        settings.put("speed", speed == Pacer.UNLIMITED ? "max" : speed);
        return settings;
    }

    /** Returns the program's language, and lists the files that loading it reads. */
    private String load(List<Path> read) {
        for (String option : invocation.engineOptions().keySet()) {
            if (Checkers.find(option.split("\\.", 2)[0]).isEmpty()) {
                throw new UsageError("--" + option + " is no option of the five languages, and a page has no others");
            }
        }
        if (program.findLanguage().filter(FileTypes.JAVASCRIPT::equals).isPresent()) {
            throw new UsageError("cannot export " + program.path()
                    + ": it is JavaScript, and a page runs one program of the five languages");
        }
        ConfinedFileSystem files = new ConfinedFileSystem(shell.workingFolder());
        files.forbidWriting();
        files.reportReadsTo(read::add);
        try (ProgramContext context = new ProgramContext(shell, contextOptions, List.of(program), files)) {
            if (!context.optionOutputs().isEmpty()) {
                throw new UsageError(
                        "a page cannot write " + context.optionOutputs().getFirst());
            }
            Value loaded = context.load(program);
            Value warnings = loaded.invokeMember("check");
            for (long i = 0; i < warnings.getArraySize(); i++) {
                shell.printError(warnings.getArrayElement(i).asString());
            }
            return loaded.getMember("language").asString();
        }
    }

    private PackedFiles pack(String language, List<Path> read, Path output) throws IOException {
        if (!Files.isRegularFile(main)) {
            throw new UsageError("cannot export " + program.path() + ": it is not an ordinary file");
        }
        Path folder = Objects.requireNonNull(main.toRealPath().getParent());
        Needs needs = needsOf(language, folder);
        if (!needs.foreignCalls().isEmpty()) {
            throw ProgramError.at(
                    needs.foreignCalls().getFirst(),
                    "cannot export this program: it calls another, which needs --with or JavaScript, and a page has neither");
        }
        PackedFiles packed = new PackedFiles(
                shell, folder, SearchPaths.foldersOf(language, contextOptions.engineOptions(), shell, folder));
        packed.addProgram(main);
        for (Path file : read) {
            if (!file.normalize().equals(main.normalize())) {
                packed.add(file);
            }
        }
        for (String path : needs.files()) {
            if (path.indexOf('\0') < 0 && !packed.add(folder.resolve(path))) {
                shell.printError(
                        Diagnostic.printable("pento: " + path + " is outside the program's folder, and is left out"));
            }
        }
        for (String path : invocation.values(Flag.INCLUDE)) {
            packed.include(path, output);
        }
        for (SourceSection line : invocation.has(Flag.INCLUDE) ? List.<SourceSection>of() : needs.computedFiles()) {
            shell.printError(
                    Diagnostic.warning(line, "this file's name is worked out as the program runs; --include packs it")
                            .toString());
        }
        return packed;
    }

    private Needs needsOf(String language, Path folder) throws IOException {
        return Checkers.find(language)
                .orElseThrow()
                .needs(new ProgramSource(
                        new HostEntry(main, program.path()).read(language),
                        new HostEntry(folder, FileEntry.folderOf(program.path())),
                        new HostEntry(shell.workingFolder(), ""),
                        ProgramSource.OptionLookup.DEFAULTS));
    }

    /** The language's own options, with the page's search path in place of this machine's. */
    private Map<String, String> optionsOf(String language, PackedFiles packed) {
        Map<String, String> options = new TreeMap<>(contextOptions.engineOptions());
        options.keySet().removeIf(name -> !name.startsWith(language + "."));
        SearchPaths.optionOf(language).ifPresent(name -> options.put(name, packed.searchPath()));
        return options;
    }

    private void write(OutputFile output, String language, Map<String, Object> settings, PackedFiles packed) {
        List<String> inputs = new ArrayList<>(invocation.values(Flag.KEYS));
        Map<String, byte[]> contents = new LinkedHashMap<>();
        List<String> report = new ArrayList<>();
        packed.byPagePath().forEach((pagePath, file) -> {
            byte[] content = shell.read(file.toString());
            inputs.add(file.toString());
            contents.put(pagePath, content);
            report.add("packed " + (file.equals(main) ? pagePath : packed.shown(file)) + sizeOf(content));
        });
        output.check(inputs);
        GamePage game = new GamePage(program.stem(), language, settings, contents);
        byte[] page = output.name().toLowerCase(Locale.ROOT).endsWith(".zip") ? game.zipped() : game.html();
        output.write(page);
        report.add("wrote " + output.name() + sizeOf(page));
        report.stream()
                .map(Diagnostic::printable)
                .forEach(output.name().equals(Shell.STANDARD_STREAM) ? shell::printError : shell::print);
    }

    private static String sizeOf(byte[] content) {
        return String.format(Locale.ROOT, " (%,d bytes)", content.length);
    }
}
