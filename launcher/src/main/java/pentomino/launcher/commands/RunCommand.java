package pentomino.launcher.commands;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import pentomino.launcher.io.Shell;
import pentomino.launcher.run.ContextOptions;
import pentomino.launcher.run.Player;
import pentomino.launcher.run.ProgramFile;
import pentomino.launcher.run.RunOptions;
import pentomino.support.errors.WrongCallError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        header = "Run programs, one after the other, in one context.",
        footer = {
            "",
            "Any --GROUP.Option=VALUE, --cpusampler, --dap or --inspect goes to the engine; see `pento options`.",
            "",
            "Exit status: 0 success, 1 an error in the program, 2 a wrong call, 124 timed out."
        })
public final class RunCommand implements Callable<Integer> {
    private static final String DEFAULT_PROGRAM = "main.ptm";

    private final Shell shell;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A program, or - for standard input; by default main.ptm. A CGL file may be followed by W H FPS.")
    private List<String> words = new ArrayList<>();

    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private ContextOptions contextOptions = new ContextOptions();

    public RunCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        if (words.isEmpty() && !Files.exists(shell.resolve(DEFAULT_PROGRAM))) {
            throw new WrongCallError(
                    "no file was given, and there is no " + DEFAULT_PROGRAM + " here\nnote: see `pento run --help`");
        }
        List<ProgramFile> files =
                ProgramFile.parse(shell, words.isEmpty() ? List.of(DEFAULT_PROGRAM) : words, contextOptions.language());
        return new Player(shell, options, contextOptions).play(files);
    }
}
