package pentomino.launcher.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.files.BundledExamples;
import pentomino.launcher.io.Shell;
import pentomino.launcher.run.TaskRunner;
import pentomino.launcher.view.picker.ProgramList;
import pentomino.support.errors.UsageError;

/** {@code pento browse}, which is also {@code pento} alone. */
final class BrowseCommand {
    static final Command COMMAND = new Command(
            "browse",
            "[DIR]",
            "Pick programs to run from a list in the window.",
            """
            Lists the programs in DIR and its subfolders. With no DIR it lists the working folder,
            or the examples if that has no programs. Ctrl+Shift+Q returns from a program to the list.
            """,
            EnumSet.of(
                    Flag.TIMEOUT,
                    Flag.SEED,
                    Flag.WATCH,
                    Flag.RESUME,
                    Flag.SPEED,
                    Flag.SCALE,
                    Flag.PATH,
                    Flag.WITH,
                    Flag.ALLOW_FILES,
                    Flag.ALLOW_HOST),
            BrowseCommand::run);

    private BrowseCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        List<String> operands = invocation.operands();
        if (operands.size() > 1) {
            throw new UsageError("browse takes one folder");
        }
        Path folder = operands.isEmpty() ? shell.workingFolder() : shell.resolve(operands.getFirst());
        if (!Files.isDirectory(folder)) {
            throw new UsageError("cannot browse " + operands.getFirst() + ": it is not a folder");
        }
        boolean showExamples = operands.isEmpty() && !ProgramList.hasProgramsDirectlyIn(folder);
        ProgramList programs =
                ProgramList.of(showExamples ? BundledExamples.folder().orElse(folder) : folder);
        if (programs.entries().isEmpty()) {
            throw new UsageError("there are no programs in " + programs.folder());
        }
        return new TaskRunner(shell, invocation).browse(programs);
    }
}
