package pentomino.launcher.context;

import java.util.LinkedHashMap;
import java.util.Map;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.UsageError;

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

    /** For a brief look at a program: it finds the same files, but has no compiler and no tools. */
    public ContextOptions forPreview() {
        Map<String, String> options = new LinkedHashMap<>(NO_COMPILER.engineOptions);
        options.putAll(SearchPaths.among(engineOptions));
        return new ContextOptions(false, false, Map.of(), options);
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
