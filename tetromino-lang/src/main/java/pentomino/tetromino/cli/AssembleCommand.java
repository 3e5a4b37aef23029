package pentomino.tetromino.cli;

import java.util.List;
import java.util.concurrent.Callable;
import pentomino.support.cli.CommandHost;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Problems;
import pentomino.tetromino.check.assembly.Assembler;
import pentomino.tetromino.check.assembly.Assembly;
import pentomino.tetromino.parser.SourceForm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pento tetromino assemble}. */
@Command(name = "assemble", header = "Write the binary of an assembly program for the tetromino computer.")
final class AssembleCommand implements Callable<Integer> {
    private final CommandHost host;

    @Parameters(paramLabel = "FILE", description = "An .asm file, or - for standard input.")
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.bin",
            required = true,
            description = "The file to write, or - for standard output.")
    private String output = "";

    AssembleCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        host.checkOutput(output, List.of(file));
        Problems problems = Problems.collecting();
        Assembly assembly = Assembler.assemble(HostLoader.read(host, file, SourceForm.ASSEMBLY), problems);
        problems.sorted().forEach(host.err()::println);
        host.err().flush();
        if (problems.sorted().stream().anyMatch(Diagnostic::isError)) {
            return 1;
        }
        host.write(output, out -> out.write(assembly.binary()));
        return 0;
    }
}
