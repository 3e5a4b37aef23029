package pentomino.tetriscript.cli;

import pentomino.support.cli.CommandHost;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceText;
import pentomino.tetriscript.field.FieldSize;
import pentomino.tetriscript.parser.RowStream;
import picocli.CommandLine.Command;

@Command(name = "assemble", description = "Turn Brainfuck or a row listing into drops that really play.")
final class AssembleCommand extends ConversionCommand {
    AssembleCommand(CommandHost host) {
        super(host);
    }

    @Override
    FieldSize fieldSize() {
        return FieldSize.USUAL;
    }

    @Override
    CommandHost.Content translate(RowStream stream, String outputName) {
        if (stream.hasDrops()) {
            throw ProgramError.syntax(
                    stream.lastDrop().orElseThrow(),
                    "expected Brainfuck or a row listing, but these are drops already");
        }
        if (Assembler.length(stream.rows()) > SourceText.LONGEST_FILE) {
            throw ProgramError.syntax(
                    stream.section(stream.rows().size() - 1),
                    "the drops would be too long to load: the limit is " + (SourceText.LONGEST_FILE >> 20) + " MiB");
        }
        return out -> Assembler.write(stream.rows(), out);
    }
}
