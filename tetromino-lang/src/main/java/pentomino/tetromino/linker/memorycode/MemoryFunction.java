package pentomino.tetromino.linker.memorycode;

import pentomino.tetromino.linker.Structure;

/**
 * A structure with 8, 16 or 24 inputs and as many outputs.
 *
 * @param number its place among the functions of one linker
 */
public record MemoryFunction(int number, Structure structure) implements Component {
    /** In bytes. */
    public int width() {
        return structure.inputs().size() / Byte.SIZE;
    }

    @Override
    public String name() {
        return structure.name();
    }

    @Override
    public long lookupCount() {
        return 1;
    }

    @Override
    public long lowestByte() {
        return 0;
    }

    @Override
    public long highestByte() {
        return width() - 1L;
    }

    @Override
    public int depth() {
        return 0;
    }
}
