package pentomino.launcher.cli.commands;

import java.util.EnumSet;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.context.EngineOptions;
import pentomino.launcher.io.Shell;
import pentomino.launcher.lsp.Connection;
import pentomino.support.errors.UsageError;

/** {@code pento lsp}. */
final class LspCommand {
    static final Command COMMAND = new Command(
            "lsp", "", "Serve an editor by the Language Server Protocol.", """
            The editor starts this, and talks to it on standard input and output. It runs no program.
            Options such as --tetriscript.Width=12 hold for all files, as they do for `pento check`.
            """, EnumSet.of(Flag.PATH), LspCommand::run);

    private LspCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        if (!invocation.operands().isEmpty()) {
            throw new UsageError("lsp takes no file, since the editor sends those\nnote: `pento check` checks files");
        }
        return Connection.serve(shell, EngineOptions.ofOurLanguages(invocation));
    }
}
