package pentomino.launcher.cli.commands;

import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.io.Shell;
import pentomino.launcher.profile.ProfileInstrument;

/** {@code pento profile}. */
final class ProfileCommand {
    static final Command COMMAND = new Command(
            "profile",
            "FILE...",
            "Run programs, and then list their hottest subroutines and lines.",
            """
            Play in the window and close it, or give --headless and --timeout SECONDS. Waiting does not count.
            --profile.Rows=N lists more than ten of each.
            """,
            Flag.ofRun(Flag.WATCH),
            ProfileCommand::run);

    private ProfileCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        invocation
                .engineOptions()
                .putIfAbsent(
                        ProfileInstrument.ROWS_OPTION,
                        ProfileInstrument.ROWS.getDefaultValue().toString());
        return RunCommand.COMMAND.action().run(shell, invocation);
    }
}
