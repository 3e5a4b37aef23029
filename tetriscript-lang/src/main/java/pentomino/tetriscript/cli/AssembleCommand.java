package pentomino.tetriscript.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import pentomino.support.cli.CommandHost;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceText;
import pentomino.tetriscript.field.Colour;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.RowTable;
import picocli.CommandLine.Command;

/**
 * Plays any instruction with a fixed run of drops, on a field of the usual width. Each run needs only that no column is
 * taller than column 1, clears just its own row, and leaves that true again, so the runs can follow in any order.
 */
@Command(name = "assemble", description = "Turn Brainfuck or a row listing into drops that really play.")
final class AssembleCommand extends ConversionCommand {
    AssembleCommand(CommandHost host) {
        super(host);
    }

    @Override
    CommandHost.Content translate(RowStream stream, String outputName) {
        if (stream.hasDrops()) {
            throw ProgramError.syntax(
                    stream.lastDrop().orElseThrow(),
                    "expected Brainfuck or a row listing, but these are drops already");
        }
        if (length(stream.rows()) > SourceText.LONGEST_FILE) {
            throw ProgramError.syntax(
                    stream.section(stream.rows().size() - 1),
                    "the drops would be too long to load: the limit is " + (SourceText.LONGEST_FILE >> 20) + " MiB");
        }
        return out -> write(stream.rows(), out);
    }

    /** How many bytes {@link #write} would write. */
    private static long length(RowTable rows) {
        byte[][] macros = macros();
        long length = 0;
        for (int row = 0; row < rows.size(); row++) {
            length += (long) rows.count(row) * macros[rows.instruction(row).ordinal()].length;
        }
        return length;
    }

    private static void write(RowTable rows, OutputStream out) throws IOException {
        byte[][] macros = macros();
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < rows.count(row); i++) {
                out.write(macros[rows.instruction(row).ordinal()]);
            }
        }
    }

    private static byte[][] macros() {
        return Instruction.ALL.stream().map(AssembleCommand::lines).toArray(byte[][]::new);
    }

    private static byte[] lines(Instruction instruction) {
        StringBuilder text = new StringBuilder();
        for (String drop : drops(instruction).split(" ", -1)) {
            char colour = Colour.LETTERS.charAt(Colour.SHAPES.indexOf(drop.charAt(0)));
            String comment = text.isEmpty() ? " ; " + instruction.mnemonic() : "";
            text.append(colour + " " + String.join(" ", drop.split("")) + comment + "\n");
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** Each word is a shape, a rotation and a column. */
    private static String drops(Instruction instruction) {
        return switch (instruction) {
            case RIGHT -> "L11 I12 I14 S02 Z07 Z10";
            case LEFT -> "L11 I12 I14 J32 Z07 Z10";
            case INCREMENT -> "I10 I13 S11 O02 Z04 I16 Z10";
            case DECREMENT -> "I10 S11 I12 Z05 Z07 Z10";
            case OUT -> "L10 S11 J22 Z04 Z06 L38 J21";
            case IN -> "I10 I13 J05 I16 L10 S11 T22";
            case LOOP_START -> "J31 S10 Z02 I14 J11 Z07";
            case LOOP_END -> "I11 I14 S02 Z07 Z11 J10";
            case NOP -> "I11 I14 O00 O02 Z07";
        };
    }
}
