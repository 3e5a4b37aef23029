package pentomino.tetriscript.cli;

import java.util.Locale;
import pentomino.support.cli.CommandHost;
import pentomino.tetriscript.TetriScriptOptions;
import pentomino.tetriscript.field.FieldSize;
import pentomino.tetriscript.parser.RowStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "disassemble", description = "Write the rows that a program clears, as Brainfuck or as a row listing.")
final class DisassembleCommand extends ConversionCommand {
    @Option(names = "--listing", description = "Write a row listing, as also when OUT ends in .tsc.")
    private boolean listing;

    @Option(names = "--tetriscript.Width", paramLabel = "N", description = "Columns of the field (default: 10).")
    private String width = Integer.toString(FieldSize.USUAL_WIDTH);

    @Option(names = "--tetriscript.Height", paramLabel = "N", description = "Rows below the ceiling (default: none).")
    private String height = "0";

    DisassembleCommand(CommandHost host) {
        super(host);
    }

    @Override
    FieldSize fieldSize() {
        return TetriScriptOptions.fieldSize(width, height);
    }

    @Override
    CommandHost.Content translate(RowStream stream, String outputName) {
        return listing || outputName.toLowerCase(Locale.ROOT).endsWith(".tsc")
                ? out -> Disassembler.writeListing(stream.rows(), out)
                : out -> Disassembler.writeBrainfuck(stream.rows(), out);
    }
}
