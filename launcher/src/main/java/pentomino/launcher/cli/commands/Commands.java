package pentomino.launcher.cli.commands;

import java.util.List;
import java.util.stream.Stream;
import pentomino.launcher.cli.Command;

/** The launcher's own commands, in the order of the help. */
public final class Commands {
    private static final List<Command> OTHERS = List.of(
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
            OptionsCommand.COMMAND);

    public static final List<Command> ALL = Stream.concat(
                    OTHERS.stream(), Stream.of(CompletionCommand.completing(OTHERS)))
            .toList();

    private Commands() {}
}
