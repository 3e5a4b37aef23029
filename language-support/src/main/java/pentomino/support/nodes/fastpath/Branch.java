package pentomino.support.nodes.fastpath;

/** Chooses the way on by whether an operation's result is in a range. For a plain jump the two edges are the same. */
record Branch(long lowest, long highest, Edge inside, Edge outside) {}
