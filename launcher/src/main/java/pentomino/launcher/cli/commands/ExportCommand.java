package pentomino.launcher.cli.commands;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.export.Export;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.UsageError;

/** {@code pento export}. */
final class ExportCommand {
    static final Command COMMAND = new Command(
            "export",
            "FILE",
            "Make one web page that plays a program.",
            """
            The page holds the files that the program can be seen to use, and those that --include names. \
            It takes the language's options, and a CGL file may be followed by W H FPS.
            """,
            EnumSet.of(
                    Flag.OUTPUT, Flag.INCLUDE, Flag.FRAMES, Flag.SEED, Flag.KEYS, Flag.SPEED, Flag.LANGUAGE, Flag.PATH),
            Map.of(Flag.WITH, "a page runs one program, so one that needs --with cannot be exported"),
            ExportCommand::run);

    private ExportCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        List<ProgramFile> files = ProgramFile.parse(shell, invocation.operands(), invocation.value(Flag.LANGUAGE));
        if (files.size() != 1 || files.getFirst().isStandardInput()) {
            throw new UsageError(
                    "export takes one file, since a page runs one program\nnote: see `pento export --help`");
        }
        new Export(shell, invocation, files.getFirst()).run();
        return ExitStatus.SUCCESS;
    }
}
