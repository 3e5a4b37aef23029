package pentomino.launcher;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.CommandTree;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.commands.Commands;
import pentomino.launcher.cli.commands.LanguageCommandHost;
import pentomino.launcher.help.Guides;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.Guide;

/** The command line: finds the command that the first word names, and turns whatever it throws into a message. */
public final class Pento {
    private static final String HELP = "--help";

    private final Shell shell;

    public Pento(Shell shell) {
        this.shell = shell;
    }

    /** Returns the exit status. */
    public int execute(String... arguments) {
        try {
            return arguments.length == 0
                    ? dispatch("browse", List.of())
                    : dispatch(arguments[0], List.of(arguments).subList(1, arguments.length));
        } catch (RuntimeException | Error e) {
            return Reporter.report(shell, e);
        }
    }

    private int dispatch(String first, List<String> rest) {
        if (first.equals("--version") || first.equals("-V")) {
            shell.print(Version.describe());
            return ExitStatus.SUCCESS;
        }
        if (first.equals(HELP) || first.equals("-h")) {
            return Commands.tree(shell).execute(joined(rest, List.of(HELP)));
        }
        // What follows `help` is never an option, since a word of Tuga may start with a dash.
        for (Command command : Commands.ALL) {
            if (command.name().equals(first)) {
                return rest.contains(HELP) || rest.contains("-h")
                        ? dispatch(HELP, List.of(first))
                        : command.action()
                                .run(
                                        shell,
                                        new Invocation(
                                                command, first.equals("help") ? joined(List.of("--"), rest) : rest));
            }
        }
        List<String> all = joined(List.of(first), rest);
        return first.matches("[a-zA-Z]+") ? dispatchWord(first, all) : dispatch("run", all);
    }

    /** A plain word is a language with commands of its own, or else a file without an extension. */
    private int dispatchWord(String word, List<String> arguments) {
        List<String> known =
                new ArrayList<>(Commands.ALL.stream().map(Command::name).toList());
        for (Guide language : Guides.withCommands()) {
            if (language.language().equals(word)) {
                return new CommandTree(shell, new LanguageCommandHost(shell), List.of(), List.of(language))
                        .execute(arguments);
            }
            known.add(language.language());
        }
        if (!Files.isRegularFile(shell.resolve(word))) {
            throw new UsageError(
                    "unknown command " + word + NearMiss.suggestion(word, known) + "\nnote: see `pento --help`");
        }
        return dispatch("run", arguments);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
