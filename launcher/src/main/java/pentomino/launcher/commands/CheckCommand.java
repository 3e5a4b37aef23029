package pentomino.launcher.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import pentomino.launcher.ExitStatus;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.launcher.run.ContextOptions;
import pentomino.launcher.run.ProgramFile;
import pentomino.launcher.run.Workspace;
import pentomino.support.errors.WrongCallError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Report errors and warnings, and run nothing.",
        footer = {"", "Warnings are faults that matter only if they are reached; they leave the exit status at 0."})
public final class CheckCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A program, or - for standard input.")
    private List<String> words = new ArrayList<>();

    @Mixin
    private ContextOptions contextOptions = new ContextOptions();

    public CheckCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        List<ProgramFile> files = ProgramFile.parse(shell, words, contextOptions.language());
        int status = ExitStatus.SUCCESS;
        try (Workspace workspace = new Workspace(shell, contextOptions, files)) {
            for (ProgramFile file : files) {
                status = Math.max(status, check(workspace, file));
            }
        }
        return status;
    }

    private int check(Workspace workspace, ProgramFile file) {
        try {
            Value program = workspace.load(file);
            if (program.hasMember("check")) {
                for (String warning : program.invokeMember("check").as(String[].class)) {
                    shell.printError(warning);
                }
            }
            return ExitStatus.SUCCESS;
        } catch (PolyglotException | WrongCallError e) {
            return new Reporter(shell).report(e);
        }
    }
}
