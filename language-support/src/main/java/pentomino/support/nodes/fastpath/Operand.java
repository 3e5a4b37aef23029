package pentomino.support.nodes.fastpath;

/** A value on a fast path: the word in a slot plus a literal. Only a {@link FastPathBuilder} makes them. */
public record Operand(int slot, int literal) {}
