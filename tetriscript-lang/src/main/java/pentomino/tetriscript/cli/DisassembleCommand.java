package pentomino.tetriscript.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import pentomino.support.cli.CommandHost;
import pentomino.tetriscript.TetriScriptOptions;
import pentomino.tetriscript.field.FieldSize;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.RowTable;
import pentomino.tetriscript.parser.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes rows as Brainfuck, or as a listing. */
@Command(name = "disassemble", description = "Write the rows that a program clears, as Brainfuck or as a row listing.")
final class DisassembleCommand extends ConversionCommand {
    private static final int BRAINFUCK_COLUMNS = 80;
    private static final int DEEPEST_INDENT = 20;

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
                ? out -> writeListing(stream.rows(), out)
                : out -> writeBrainfuck(stream.rows(), out);
    }

    private static void writeBrainfuck(RowTable rows, OutputStream out) throws IOException {
        int column = 0;
        for (int row = 0; row < rows.size(); row++) {
            String command = rows.instruction(row).brainfuck();
            for (int i = 0; i < rows.count(row) && !command.isEmpty(); i++) {
                out.write(command.charAt(0));
                if (++column == BRAINFUCK_COLUMNS) {
                    out.write('\n');
                    column = 0;
                }
            }
        }
        if (column > 0) {
            out.write('\n');
        }
    }

    /** Runs of one instruction get a count, and loops are indented. */
    private static void writeListing(RowTable rows, OutputStream out) throws IOException {
        int depth = 0;
        int row = 0;
        while (row < rows.size()) {
            Instruction instruction = rows.instruction(row);
            long count = rows.count(row++);
            while (!instruction.isLoop() && row < rows.size() && rows.instruction(row) == instruction) {
                count += rows.count(row++);
            }
            depth -= instruction == Instruction.LOOP_END ? 1 : 0;
            String line = "  ".repeat(Math.min(depth, DEEPEST_INDENT)) + instruction.triplet() + " ; "
                    + instruction.mnemonic();
            for (; count > 0; count -= Step.Listed.MOST_REPEATS) {
                String repeats = count > 1 ? " ×" + Math.min(count, Step.Listed.MOST_REPEATS) : "";
                out.write((line + repeats + "\n").getBytes(StandardCharsets.UTF_8));
            }
            depth += instruction == Instruction.LOOP_START ? 1 : 0;
        }
    }
}
