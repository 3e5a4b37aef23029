package pentomino.launcher.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.cli.CommandHost;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.Guide;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** All commands as picocli sees them. It prints the help, and runs the languages' own commands. */
public final class CommandTree {
    private static final int HELP_WIDTH = 100;
    private static final String DESCRIPTION = """
            Runs these languages, and JavaScript, on one console:
              TetriScript (.tsc .b .bf), TetrominoScript (.t .mc .asm),
              Tuga (.tuga .txt .8xp), CGL (.cg), PTML (.ptm)

            `pento` alone opens a picker, and `pento FILE` means `pento run FILE`.
            `pento COMMAND --help` explains a command.
            """;

    /** A command's subcommands and long options, and whether it hands other options to {@code pento run}. */
    public record Followers(List<String> words, boolean passesOnToRun) {
        public static final Followers NONE = new Followers(List.of(), false);
    }

    private final Shell shell;
    private final CommandLine root = group("pento", DESCRIPTION);

    public CommandTree(Shell shell, CommandHost host, List<Command> commands, List<Guide> languages) {
        this.shell = shell;
        root.getCommandSpec()
                .addOption(OptionSpec.builder("-V", "--version")
                        .description("Show the version and the Truffle runtime.")
                        .build());
        commands.forEach(command -> root.addSubcommand(command.name(), describe(command)));
        for (Guide language : languages) {
            CommandLine group = group(language.language(), language.commandsSummary());
            language.commands(host).forEach(group::addSubcommand);
            root.addSubcommand(language.language(), group);
        }
        addHelp(root);
    }

    /** What may follow each command, by the command's own words, such as {@code "pento run"}; a group comes before its members. */
    public Map<String, Followers> followers() {
        Map<String, Followers> followers = new LinkedHashMap<>();
        collectFollowers(root, followers);
        return followers;
    }

    /** Returns the exit status. */
    public int execute(List<String> arguments) {
        return root.setOut(new PrintWriter(shell.out(), true, StandardCharsets.UTF_8))
                .setErr(shell.errWriter())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((e, unused) -> reportMisuse(e))
                .setExecutionExceptionHandler((e, command, parsed) -> Reporter.report(shell, e))
                .execute(arguments.toArray(String[]::new));
    }

    private static void collectFollowers(CommandLine command, Map<String, Followers> followers) {
        Stream<String> options = command.getCommandSpec().options().stream()
                .flatMap(option -> Stream.of(option.names()))
                .filter(name -> name.startsWith("--"));
        followers.put(
                command.getCommandSpec().qualifiedName(),
                new Followers(
                        Stream.concat(command.getSubcommands().keySet().stream(), options)
                                .toList(),
                        command.isUnmatchedOptionsArePositionalParams()));
        command.getSubcommands().values().forEach(subcommand -> collectFollowers(subcommand, followers));
    }

    private static CommandLine describe(Command command) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .header(command.summary())
                .customSynopsis("pento " + command.name() + (command.flags().isEmpty() ? " " : " [OPTIONS] ")
                        + command.operands())
                .description("", command.details());
        for (Flag flag : command.flags()) {
            OptionSpec.Builder option = OptionSpec.builder(flag.word()).description(flag.help());
            spec.addOption(
                    (flag.takesValue() ? option.paramLabel(flag.valueLabel()).type(String.class) : option).build());
        }
        return new CommandLine(spec);
    }

    private static CommandLine group(String name, String description) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage().description(description).synopsisSubcommandLabel("COMMAND");
        return new CommandLine(spec);
    }

    private static void addHelp(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        if (spec.findOption("--help") == null) {
            spec.addOption(OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
        }
        spec.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(HELP_WIDTH / 4);
        command.getSubcommands().values().forEach(CommandTree::addHelp);
    }

    private int reportMisuse(CommandLine.ParameterException e) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        return Reporter.report(shell, new UsageError(e.getMessage() + "\nnote: see `" + command + " --help`"));
    }
}
