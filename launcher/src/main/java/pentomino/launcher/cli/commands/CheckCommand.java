package pentomino.launcher.cli.commands;

import java.util.EnumSet;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ContextOptions;
import pentomino.launcher.context.ProgramContext;
import pentomino.launcher.files.ConfinedFileSystem;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.UsageError;

/** {@code pento check}. */
public final class CheckCommand {
    public static final Command COMMAND = new Command(
            "check",
            "FILE...",
            "Report errors and warnings, and run nothing.",
            """
            Warnings are faults that matter only if they are reached. They leave the exit status at 0.
            """,
            EnumSet.of(Flag.LANGUAGE, Flag.PATH, Flag.ALLOW_FILES),
            CheckCommand::run);

    private CheckCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        List<ProgramFile> files = ProgramFile.parse(shell, invocation.operands(), invocation.value(Flag.LANGUAGE));
        if (files.isEmpty()) {
            throw new UsageError("check needs at least one file");
        }
        int status = ExitStatus.SUCCESS;
        try (ProgramContext programContext = new ProgramContext(
                shell, new ContextOptions(invocation), files, new ConfinedFileSystem(shell.workingFolder()))) {
            for (ProgramFile file : files) {
                status = Math.max(status, check(shell, programContext, file));
            }
        }
        return status;
    }

    private static int check(Shell shell, ProgramContext programContext, ProgramFile file) {
        try {
            Value program = programContext.load(file);
            if (ProgramContext.isProgramObject(program)) {
                Value warnings = program.invokeMember("check");
                for (long i = 0; i < warnings.getArraySize(); i++) {
                    shell.printError(warnings.getArrayElement(i).asString());
                }
            }
            return ExitStatus.SUCCESS;
        } catch (PolyglotException | UsageError e) {
            return new Reporter(shell).report(e);
        }
    }
}
