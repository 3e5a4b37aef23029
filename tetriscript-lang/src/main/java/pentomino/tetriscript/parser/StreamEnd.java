package pentomino.tetriscript.parser;

import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.stream.Collectors;
import pentomino.tetriscript.field.Field;
import pentomino.tetriscript.field.Triplet;

/** What ends a stream before its source ends. It takes effect when execution gets there. */
public record StreamEnd(Kind kind, SourceSection section, String message) {
    static final String ASSEMBLE_NOTE =
            "\nnote: `pento tetriscript assemble` turns Brainfuck or a row listing into drops that work";

    private static final int ROWS_SHOWN_ABOVE = 3;
    private static final int ROWS_SHOWN_BELOW = 8;

    public enum Kind {
        INVALID_ROW,
        CEILING
    }

    static StreamEnd listedRow(SourceSection section, Triplet triplet) {
        return new StreamEnd(
                Kind.INVALID_ROW,
                section,
                triplet + " is not an opcode\nnote: the opcodes are "
                        + Instruction.ALL.stream()
                                .map(known -> known.triplet() + " (" + known.mnemonic() + ")")
                                .collect(Collectors.joining(", ")));
    }

    static StreamEnd fullRow(SourceSection section, Triplet triplet, Field field, boolean isFirst) {
        int number = field.fullRowNumber();
        StringBuilder message =
                new StringBuilder("row " + number + " filled up as " + triplet + ", which is not an opcode");
        int lowest = Math.max(0, number - ROWS_SHOWN_BELOW);
        List<String> rows = field.rows(lowest, number + ROWS_SHOWN_ABOVE + 1);
        int labelWidth = Math.max(4, Integer.toString(lowest + rows.size() - 1).length());
        for (int row = lowest + rows.size() - 1; row >= lowest; row--) {
            String label = Integer.toString(row);
            message.append('\n').append(" ".repeat(labelWidth - label.length())).append(label);
            message.append(' ').append(rows.get(row - lowest));
            message.append(row == number ? "  <- columns 0-2 are the instruction" : "");
        }
        if (isFirst) {
            message.append("\nnote: no row was cleared before this one, so no instruction ran");
        }
        return new StreamEnd(Kind.INVALID_ROW, section, message + ASSEMBLE_NOTE);
    }

    static StreamEnd ceiling(SourceSection section, int height) {
        return new StreamEnd(
                Kind.CEILING,
                section,
                "this piece does not fit under the ceiling at height " + height + ", so the program ends here");
    }
}
