package pentomino.launcher.cli.commands;

import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.io.Shell;
import pentomino.launcher.run.TaskRunner;
import pentomino.support.errors.UsageError;

/** {@code pento repl}. */
final class ReplCommand {
    static final Command COMMAND = new Command(
            "repl",
            "tuga|ptml",
            "Type commands, and see them in the window.",
            """
            `help` lists the commands, Tab completes, the arrow keys recall earlier lines, and `quit` leaves.
            A loop or a block runs when it is closed. A backslash at the end of a line joins the next to it.
            """,
            Flag.ofRun(Flag.WINDOW, Flag.WATCH, Flag.RESUME, Flag.LANGUAGE),
            ReplCommand::run);

    private ReplCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        if (invocation.operands().size() != 1) {
            throw new UsageError("repl needs one language: " + COMMAND.operands());
        }
        return new TaskRunner(shell, invocation).repl(invocation.operands().getFirst());
    }
}
