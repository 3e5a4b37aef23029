package pentomino.launcher.cli.commands;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.help.Guides;
import pentomino.launcher.io.Shell;
import pentomino.launcher.run.TaskRunner;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.Guide;

/** {@code pento run}. */
final class RunCommand {
    static final Command COMMAND = new Command(
            "run",
            "[FILE...]",
            "Run programs, one after the other, in one context.",
            """
            FILE is main.ptm or another main file by default; - is standard input. A CGL file may be followed by W H FPS.
            --GROUP.Option=VALUE, --cpusampler, --dap and --inspect go to the engine: see `pento options`.
            Exit status: 0 success, 1 an error in the program, 2 a wrong call, 124 timed out.
            """,
            Flag.ofRun(),
            RunCommand::run);

    private static final String DEFAULT_PROGRAM = "main.ptm";

    private RunCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        List<String> words = invocation.operands();
        return new TaskRunner(shell, invocation)
                .play(ProgramFile.parse(
                        shell, words.isEmpty() ? List.of(mainFile(shell)) : words, invocation.value(Flag.LANGUAGE)));
    }

    private static String mainFile(Shell shell) {
        return Stream.concat(Stream.of(DEFAULT_PROGRAM), Guides.all().stream().map(Guide::mainFile))
                .filter(name -> Files.exists(shell.resolve(name)))
                .findFirst()
                .orElseThrow(() -> new UsageError("no file was given, and there is no " + DEFAULT_PROGRAM
                        + " here\nnote: see `pento run --help`"));
    }
}
