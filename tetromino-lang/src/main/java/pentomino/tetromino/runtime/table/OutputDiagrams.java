package pentomino.tetromino.runtime.table;

import java.util.Arrays;
import java.util.Optional;
import pentomino.support.errors.ProgramError;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.runtime.field.InputCells;
import pentomino.tetromino.runtime.field.Pile;

/** A structure's outputs as decision diagrams over its inputs, which answer a call without dropping a piece. */
public final class OutputDiagrams {
    private static final int MOST_INPUTS = 64;
    private static final int MOST_NODES = 1 << 17;

    private final BddRowSets diagrams = new BddRowSets(MOST_NODES);
    private final Reading reading;

    private OutputDiagrams(Structure structure, InputCells inputCells, Runnable poll) {
        long[] inputs = new long[structure.inputs().size()];
        Arrays.setAll(inputs, input -> diagrams.withBit(inputs.length - 1 - input));
        reading = new SymbolicPile(diagrams, poll).simulate(structure, inputCells, inputs);
    }

    /** Nothing if the diagrams, or all the piles laid over each other, would be too large. */
    public static Optional<OutputDiagrams> of(Structure structure, InputCells inputCells, Runnable poll) {
        try {
            return structure.inputs().size() > MOST_INPUTS
                    ? Optional.empty()
                    : Optional.of(new OutputDiagrams(structure, inputCells, poll));
        } catch (BddRowSets.TooLarge | ProgramError tooLarge) {
            return Optional.empty();
        }
    }

    /** What {@link Pile#read} would give for these inputs. */
    public String read(String inputs) {
        long row = 0;
        for (int i = 0; i < inputs.length(); i++) {
            row = row << 1 | (inputs.charAt(i) - '0');
        }
        char[] outputs = new char[reading.upper().length];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = diagrams.contains(reading.upper()[i], row)
                    ? '1'
                    : diagrams.contains(reading.lower()[i], row) ? '0' : Pile.UNASSIGNED;
        }
        return new String(outputs);
    }
}
