package pentomino.launcher.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.io.Shell;
import pentomino.launcher.output.OutputFile;
import pentomino.support.cli.CommandHost;

/** The launcher's services for a language's own commands. */
public record LanguageCommandHost(Shell shell) implements CommandHost {
    @Override
    public int run(List<String> arguments) {
        return RunCommand.COMMAND.action().run(shell, new Invocation(RunCommand.COMMAND, arguments));
    }

    @Override
    public Path resolve(String path) {
        return shell.resolve(path);
    }

    @Override
    public byte[] read(String path) {
        return shell.read(path);
    }

    @Override
    public void checkOutput(String path, List<String> inputs) {
        new OutputFile(shell, path).check(inputs);
    }

    @Override
    public void write(String path, Content content) {
        new OutputFile(shell, path).write(content);
    }

    @Override
    public PrintWriter err() {
        return shell.errWriter();
    }

    @Override
    public boolean isTerminal() {
        return shell.isTerminal();
    }
}
