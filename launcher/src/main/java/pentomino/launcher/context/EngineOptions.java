package pentomino.launcher.context;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.UsageError;

/** What the launcher knows of the options that it passes on to the engine. */
public final class EngineOptions {
    private static final Map<String, String> DEBUGGER_PORTS = Map.of("dap", "4711", "inspect", "9229");
    private static final Pattern LOOPBACK = Pattern.compile("(?:(?:localhost|127\\.0\\.0\\.1):?)?([0-9]{0,5})");
    private static final Pattern UNKNOWN = Pattern.compile("Could not find option with name (\\S+)\\.");

    private EngineOptions() {}

    /** For a command that makes no context, which would judge the options. It takes only those of our languages. */
    public static ProgramSource.OptionLookup ofOurLanguages(Invocation invocation) {
        Map<String, String> given = SearchPaths.withFolders(invocation.engineOptions(), invocation.value(Flag.PATH));
        given.forEach((name, value) -> {
            OptionDescriptor option =
                    OptionDescriptors.create(Checkers.options()).get(name);
            if (option == null) {
                throw new UsageError("unknown option --" + name + "\nnote: see `pento options`");
            }
            try {
                option.getKey().getType().convert(value);
            } catch (IllegalArgumentException e) {
                throw refusal(e);
            }
        });
        return Checkers.optionsIn(given);
    }

    /** Whoever reaches a debugger's port controls the program, so it listens on loopback only. */
    static Map<String, String> withDebuggersOnLoopback(Map<String, String> options) {
        Map<String, String> safe = new LinkedHashMap<>(options);
        DEBUGGER_PORTS.forEach((tool, defaultPort) -> safe.computeIfPresent(tool, (unused, address) -> {
            Matcher local = LOOPBACK.matcher(address.equals("true") ? "" : address);
            if (!local.matches()) {
                throw new UsageError("--" + tool + " listens on loopback only: give a port, not '" + address + "'");
            }
            return "127.0.0.1:" + (local.group(1).isEmpty() ? defaultPort : local.group(1));
        }));
        return safe;
    }

    /** The engine's refusal of an option, in one line. */
    static UsageError refusal(RuntimeException e) {
        String message = String.valueOf(e.getMessage())
                .replaceFirst("^java[\\w.]+: ", "")
                .replaceAll("\\R\\s*", " ");
        Matcher unknown = UNKNOWN.matcher(message);
        if (!unknown.matches()) {
            return new UsageError(message);
        }

        String written = "--" + unknown.group(1);
        List<String> known = Checkers.options().stream()
                .map(option -> "--" + option.getName())
                .toList();
        return new UsageError(
                "unknown option " + written + NearMiss.suggestion(written, known) + "\nnote: see `pento options`");
    }
}
