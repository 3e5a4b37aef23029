package pentomino.tetromino.linker.memorycode;

/** What a name in memory code stands for. Its extremes are known without going through its look-ups, which may be billions. */
public sealed interface Component permits MemoryFunction, MemoryProgram {
    String name();

    long lookupCount();

    /** The lowest byte that it touches, from its own address. Without look-ups this means nothing. */
    long lowestByte();

    long highestByte();

    /** How many programs lie within each other here, with this one. */
    int depth();
}
