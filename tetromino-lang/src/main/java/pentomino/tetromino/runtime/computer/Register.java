package pentomino.tetromino.runtime.computer;

/** The parts of the state register that a program sees, by their places in it. */
enum Register {
    A("A", 17, 1),
    B("B", 18, 1),
    M("M", 12, 1),
    N("N", 13, 1),
    P("P", 6, 2),
    R("R", 19, 2),
    NEGATIVE("n", 15, 1),
    ZERO("z", 16, 1);

    final String label;
    final int offset;
    /** In bytes, the high one first. */
    final int width;

    Register(String label, int offset, int width) {
        this.label = label;
        this.offset = offset;
        this.width = width;
    }
}
