package pentomino.launcher.cli.commands;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import pentomino.launcher.check.CheckReport;
import pentomino.launcher.check.ProgramChecks;
import pentomino.launcher.check.ProgramFinder;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.UsageError;

/** {@code pento check}. */
public final class CheckCommand {
    public static final Command COMMAND = new Command(
            "check",
            "FILE...",
            "Report errors and warnings, and run nothing.",
            """
            A folder stands for all the programs in it and its subfolders.
            An error keeps a program from starting, and makes the exit status 1.
            A warning is a fault that matters only if it is reached. It leaves the exit status at 0, except with --strict.
            """,
            EnumSet.of(Flag.STRICT, Flag.FORMAT, Flag.LANGUAGE, Flag.PATH, Flag.ALLOW_FILES),
            CheckCommand::run);

    private CheckCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        CheckReport report =
                new CheckReport(shell, invocation.value(Flag.FORMAT).orElse("text"));
        List<ProgramFile> files = new ArrayList<>();
        Set<ProgramFile> fromFolders = new LinkedHashSet<>();
        for (ProgramFile named : ProgramFile.parse(shell, invocation.operands(), invocation.value(Flag.LANGUAGE))) {
            if (!named.isStandardInput() && Files.isDirectory(shell.resolve(named.path()))) {
                List<ProgramFile> found = ProgramFinder.programsIn(shell, named);
                files.addAll(found);
                fromFolders.addAll(found);
            } else {
                files.add(named);
            }
        }
        if (files.isEmpty()) {
            throw new UsageError("check needs at least one file or folder");
        }
        int status = ExitStatus.SUCCESS;
        try (ProgramChecks checks = new ProgramChecks(shell, invocation, files)) {
            Set<ProgramFile> parts = checks.includedAmong(fromFolders);
            for (ProgramFile file : files) {
                try {
                    report.add(file.path(), parts.contains(file) ? List.of() : checks.problemsOf(file));
                } catch (PolyglotException | UsageError e) {
                    status = Math.max(status, Reporter.report(shell, e));
                }
            }
        }
        report.finish();
        boolean fails = report.count(Diagnostic.ERROR) > 0
                || (invocation.has(Flag.STRICT) && report.count(Diagnostic.WARNING) > 0);
        return Math.max(status, fails ? ExitStatus.PROGRAM_ERROR : ExitStatus.SUCCESS);
    }
}
