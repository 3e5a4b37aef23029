package pentomino.tetromino.runtime.table;

import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.runtime.field.InputCells;
import pentomino.tetromino.runtime.field.Pile;

/**
 * A structure's truth table, read in blocks of 64 rows. One pass over the drops with {@link BddRowSets} gives all of it; if
 * those grow too large, each block takes a pass with {@link BitRowSets}.
 */
public final class Table {
    public static final int MOST_DIAGRAM_NODES = 1_000_000;

    private final Structure structure;
    private final Layout layout;
    private final InputCells inputCells;
    private final IntFunction<Reading> blocks;
    private boolean usesLanes;
    private int currentBlock = -1;
    private Reading current = new Reading(new long[0], new long[0]);

    public Table(Structure structure, int mostDiagramNodes, Runnable poll) {
        this.structure = structure;
        this.layout = Layout.of(structure, poll);
        this.inputCells = new InputCells(structure.inputs());
        IntFunction<Reading> method;
        try {
            method = byDiagrams(new BddRowSets(mostDiagramNodes), poll);
        } catch (BddRowSets.TooLarge e) {
            usesLanes = true;
            method = byLanes(poll);
        }
        this.blocks = method;
    }

    public Layout layout() {
        return layout;
    }

    public boolean usesLanes() {
        return usesLanes;
    }

    /** Appends a row as it is printed: the inputs, a space, and the outputs. Rows are quickest to read in order. */
    public void appendRow(int row, StringBuilder text) {
        for (int input = 0; input < layout.inputs(); input++) {
            int bit = layout.bitOf(input);
            text.append(bit == Layout.UNUSED || (row >> bit & 1) == 0 ? '0' : '1');
        }
        text.append(' ');
        Reading reading = block(row >> BitRowSets.BITS);
        for (int output = 0; output < reading.upper().length; output++) {
            if ((reading.upper()[output] >>> row & 1) != 0) {
                text.append('1');
            } else {
                text.append((reading.lower()[output] >>> row & 1) != 0 ? '0' : Pile.UNASSIGNED);
            }
        }
    }

    /** For each output, the lanes of a block in which it is 1. */
    long[] ones(int block) {
        return block(block).upper();
    }

    private Reading block(int block) {
        if (block != currentBlock) {
            current = blocks.apply(block);
            currentBlock = block;
        }
        return current;
    }

    private IntFunction<Reading> byDiagrams(BddRowSets diagrams, Runnable poll) {
        Reading whole = simulate(new SymbolicPile(diagrams, poll), diagrams::withBit);
        return block -> new Reading(lanesOf(diagrams, whole.upper(), block), lanesOf(diagrams, whole.lower(), block));
    }

    private static long[] lanesOf(BddRowSets diagrams, long[] sets, int block) {
        long[] lanes = new long[sets.length];
        for (int i = 0; i < sets.length; i++) {
            lanes[i] = diagrams.lanesOf(sets[i], block);
        }
        return lanes;
    }

    private IntFunction<Reading> byLanes(Runnable poll) {
        SymbolicPile piles = new SymbolicPile(new BitRowSets(), poll);
        return block -> simulate(piles, bit -> BitRowSets.withBit(bit, block));
    }

    private Reading simulate(SymbolicPile piles, IntToLongFunction rowsWithBit) {
        long[] inputs = new long[layout.inputs()];
        for (int input = 0; input < inputs.length; input++) {
            int bit = layout.bitOf(input);
            inputs[input] = bit == Layout.UNUSED ? RowSets.NONE : rowsWithBit.applyAsLong(bit);
        }
        return piles.simulate(structure, inputCells, inputs);
    }
}
