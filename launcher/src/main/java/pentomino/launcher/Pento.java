package pentomino.launcher;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import pentomino.launcher.commands.CheckCommand;
import pentomino.launcher.commands.LanguageCommandHost;
import pentomino.launcher.commands.OptionsCommand;
import pentomino.launcher.commands.RunCommand;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.commands.LanguageCommands;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.WrongCallError;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The command line: finds the command that the first word names, and turns whatever it throws into a message. */
public final class Pento {
    private static final String DESCRIPTION = """
            Runs these languages, and JavaScript, on one console:
              TetriScript (.tsc .b .bf), TetrominoScript (.t), Tuga (.tuga .txt .8xp), CGL (.cg), PTML (.ptm)

            `pento FILE` means `pento run FILE`. `pento COMMAND --help` explains a command.
            """;

    private final Shell shell;
    private final Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();

    public Pento(Shell shell) {
        this.shell = shell;
        commands.put("run", () -> new CommandLine(new RunCommand(shell)));
        commands.put("check", () -> new CommandLine(new CheckCommand(shell)));
        commands.put("options", () -> new CommandLine(new OptionsCommand(shell)));
    }

    /** Returns the exit status. */
    public int execute(String... arguments) {
        try {
            return dispatch(new ArrayList<>(List.of(arguments)));
        } catch (RuntimeException | Error e) {
            return new Reporter(shell).report(e);
        }
    }

    private int dispatch(List<String> arguments) {
        String first = arguments.isEmpty() ? "--help" : arguments.getFirst();
        if (first.equals("--version") || first.equals("-V")) {
            shell.print(Version.describe());
            return ExitStatus.SUCCESS;
        }
        if (first.equals("help")) {
            arguments.removeFirst();
            arguments.add("--help");
            return dispatch(arguments);
        }
        // Picocli takes long to read a command's annotations, so it is given only the one in use.
        if (!commands.containsKey(first)) {
            addLanguageCommands();
        }
        if (first.equals("--help") || first.equals("-h")) {
            return execute(commandLine(commands.keySet()), List.of(first));
        }
        if (!commands.containsKey(first)) {
            requireFileLike(first);
            arguments.addFirst("run");
        }
        return execute(commandLine(List.of(arguments.getFirst())), arguments);
    }

    private void requireFileLike(String word) {
        if (word.matches("[a-zA-Z]+") && !Files.exists(shell.resolve(word))) {
            throw new WrongCallError("unknown command " + word + NearMiss.suggestion(word, commands.keySet())
                    + "\nnote: see `pento --help`");
        }
    }

    private void addLanguageCommands() {
        for (LanguageCommands language : ServiceLoader.load(LanguageCommands.class)) {
            commands.put(language.language(), () -> {
                CommandLine group = group(language.language(), language.summary());
                language.commands(new LanguageCommandHost(shell)).forEach(group::addSubcommand);
                return group;
            });
        }
    }

    private CommandLine commandLine(Collection<String> names) {
        CommandLine root = group("pento", DESCRIPTION);
        root.getCommandSpec()
                .addOption(CommandLine.Model.OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version and the Truffle runtime.")
                        .build());
        names.forEach(name -> root.addSubcommand(
                name, Objects.requireNonNull(commands.get(name)).get()));
        return root;
    }

    private static CommandLine group(String name, String description) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage().description(description).synopsisSubcommandLabel("COMMAND");
        return new CommandLine(spec);
    }

    private static void addHelp(CommandLine command) {
        if (command.getCommandSpec().findOption("--help") == null) {
            command.getCommandSpec()
                    .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Show this help.")
                            .build());
        }
        command.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(26);
        command.getSubcommands().values().forEach(Pento::addHelp);
    }

    private int execute(CommandLine root, List<String> arguments) {
        addHelp(root);
        return root.setOut(new PrintWriter(shell.out(), true, StandardCharsets.UTF_8))
                .setErr(shell.errWriter())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((e, unused) -> reportMisuse(e))
                .setExecutionExceptionHandler((e, command, parsed) -> new Reporter(shell).report(e))
                .execute(arguments.toArray(String[]::new));
    }

    private int reportMisuse(CommandLine.ParameterException e) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        return new Reporter(shell).report(new WrongCallError(e.getMessage() + "\nnote: see `" + command + " --help`"));
    }
}
