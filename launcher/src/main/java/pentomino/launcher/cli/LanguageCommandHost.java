package pentomino.launcher.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pentomino.launcher.Pento;
import pentomino.launcher.io.OutputFile;
import pentomino.launcher.io.Shell;
import pentomino.support.commands.CommandHost;

/** The launcher's services for a language's own commands. */
final class LanguageCommandHost implements CommandHost {
    private final Shell shell;

    LanguageCommandHost(Shell shell) {
        this.shell = shell;
    }

    @Override
    public int run(List<String> arguments) {
        return new Pento(shell)
                .execute(Stream.concat(Stream.of("run"), arguments.stream()).toArray(String[]::new));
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
