package pentomino.launcher.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.WrongCallError;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that shape a polyglot context. */
public final class ContextOptions {
    private static final Pattern ENGINE_OPTION = Pattern.compile(
            "--([a-z][a-z0-9-]*\\.[^=]+|cpusampler|cputracer|memtracer|heapmonitor|dap|inspect)(?:=(.*))?",
            Pattern.DOTALL);

    @Option(
            names = "--language",
            paramLabel = "ID",
            description = "The language of the files, whatever their extensions.")
    private @Nullable String language;

    @Option(names = "--with", paramLabel = "NAME=FILE", description = "Let programs call FILE by NAME.")
    private List<String> bindings = new ArrayList<>();

    @Option(names = "--allow-files", description = "Let programs reach files outside their own folders.")
    private boolean allowFiles;

    @Option(names = "--allow-host", description = "Let JavaScript reach Java classes, and so everything.")
    private boolean allowHost;

    private CommandLine.Model.@Nullable CommandSpec command;

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    void setCommand(CommandLine.Model.CommandSpec command) {
        this.command = command;
        command.parser().unmatchedArgumentsAllowed(true); // they are the engine's
    }

    public Optional<String> language() {
        return Optional.ofNullable(language);
    }

    boolean allowFiles() {
        return allowFiles;
    }

    boolean allowHost() {
        return allowHost;
    }

    Map<String, ProgramFile> bindings() {
        Map<String, ProgramFile> files = new LinkedHashMap<>();
        for (String binding : bindings) {
            String[] parts = binding.split("=", 2);
            if (parts.length < 2
                    || parts[0].isEmpty()
                    || parts[1].isEmpty()
                    || parts[1].equals(Shell.STANDARD_STREAM)) {
                throw new WrongCallError("--with takes NAME=FILE, not '" + binding + "'");
            }
            files.put(parts[0], ProgramFile.of(parts[1]));
        }
        return files;
    }

    /** The options that go to the engine; one with no value is {@code true}. */
    Map<String, String> engineOptions() {
        Map<String, String> options = new LinkedHashMap<>();
        CommandLine.Model.CommandSpec spec = Objects.requireNonNull(command);
        for (String word : spec.commandLine().getUnmatchedArguments()) {
            Matcher option = ENGINE_OPTION.matcher(word);
            if (!option.matches()) {
                Set<String> known = spec.optionsMap().keySet();
                throw new WrongCallError("unknown option " + word + NearMiss.suggestion(word.split("=", 2)[0], known));
            }
            options.put(option.group(1), Objects.requireNonNullElse(option.group(2), "true"));
        }
        return options;
    }
}
