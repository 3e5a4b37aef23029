package pentomino.tetromino.cli;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pentomino.support.cli.CommandHost;
import pentomino.support.errors.UsageError;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.runtime.Bits;
import pentomino.tetromino.runtime.video.Figure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pento tetromino draw}. */
@Command(name = "draw", header = "Draw the finished pile, with its nodes labelled, as SVG or PNG.")
final class DrawCommand implements Callable<Integer> {
    private static final int LARGEST_CELL = 128;

    private final CommandHost host;

    @Parameters(paramLabel = "FILE", description = "A .t file, or - for standard input.")
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .svg or .png file, or - for SVG on standard output.")
    private String output = "";

    @Mixin
    private CommonOptions options = new CommonOptions();

    @Option(
            names = "--cell",
            paramLabel = "N",
            description = "Make each cell N pixels wide; by default it suits the pile.")
    private @Nullable Integer cell;

    @Option(names = "--pieces", description = "Label each piece, and mark its centre block.")
    private boolean labelsPieces;

    DrawCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        String name = output.toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".svg") && !name.equals("-")) {
            throw new UsageError("the picture's name must end in .svg or .png, not '" + output + "'");
        }
        if (cell != null && (cell < 1 || cell > LARGEST_CELL)) {
            throw new UsageError("--cell must be from 1 to " + LARGEST_CELL + ", not " + cell);
        }
        host.checkOutput(output, List.of(file));
        Structure structure = new HostLoader(host, options.path).load(file);
        Figure figure = new Figure(
                structure,
                Bits.ofOption(structure.inputs(), options.inputs),
                cell == null ? OptionalInt.empty() : OptionalInt.of(cell),
                labelsPieces);
        byte[] content = name.endsWith(".png") ? figure.png() : figure.svg();
        host.write(output, out -> out.write(content));
        return 0;
    }
}
