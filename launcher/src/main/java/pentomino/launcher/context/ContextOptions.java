package pentomino.launcher.context;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.UsageError;
import pentomino.support.files.FileTypes;

/** The options that shape a polyglot context. */
public record ContextOptions(
        boolean allowFiles, boolean allowHost, Map<String, ProgramFile> bindings, Map<String, String> engineOptions) {
    /** For runs too brief to repay compiling. */
    public static final ContextOptions NO_COMPILER =
            new ContextOptions(false, false, Map.of(), Map.of("engine.Compilation", "false"));

    public ContextOptions(Invocation invocation) {
        this(
                invocation.has(Flag.ALLOW_FILES),
                invocation.has(Flag.ALLOW_HOST),
                bindings(invocation),
                SearchPaths.withFolders(
                        EngineOptions.withDebuggersOnLoopback(invocation.engineOptions()),
                        invocation.value(Flag.PATH)));
    }

    /** For a brief look at a program: it has the same files and language options, but no compiler, tools or Java classes. */
    public ContextOptions forPreview() {
        Map<String, String> options = new LinkedHashMap<>(NO_COMPILER.engineOptions);
        engineOptions.forEach((name, value) -> {
            if (languages().contains(name.split("\\.", 2)[0])) {
                options.put(name, value);
            }
        });
        return new ContextOptions(allowFiles || allowHost, false, bindings, options);
    }

    /** The ids of our languages in alphabetical order, and then JavaScript's. */
    public static List<String> languages() {
        return Stream.concat(Checkers.languages().stream(), Stream.of(FileTypes.JAVASCRIPT))
                .toList();
    }

    private static Map<String, ProgramFile> bindings(Invocation invocation) {
        Map<String, ProgramFile> files = new LinkedHashMap<>();
        for (String binding : invocation.values(Flag.WITH)) {
            String[] parts = binding.split("=", 2);
            if (parts.length < 2
                    || parts[0].isEmpty()
                    || parts[1].isEmpty()
                    || parts[1].equals(Shell.STANDARD_STREAM)) {
                throw new UsageError("--with takes NAME=FILE, not '" + binding + "'");
            }
            files.put(parts[0], ProgramFile.of(parts[1]));
        }
        return files;
    }
}
