package pentomino.launcher.cli.commands;

import java.util.List;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.CommandTree;
import pentomino.launcher.help.Guides;
import pentomino.launcher.io.Shell;

/** The launcher's own commands, in the order of the help. */
public final class Commands {
    public static final List<Command> ALL = List.of(
            RunCommand.COMMAND,
            NewCommand.COMMAND,
            HelpCommand.COMMAND,
            ArtCommand.COMMAND,
            BrowseCommand.COMMAND,
            CheckCommand.COMMAND,
            ExportCommand.COMMAND,
            ReplCommand.COMMAND,
            LspCommand.COMMAND,
            ProfileCommand.COMMAND,
            OptionsCommand.COMMAND,
            CompletionCommand.COMMAND);

    private Commands() {}

    /** These and the languages' own. */
    public static CommandTree tree(Shell shell) {
        return new CommandTree(shell, new LanguageCommandHost(shell), ALL, Guides.withCommands());
    }
}
