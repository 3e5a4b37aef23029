/** The nodes that give an integer. Each specialises on {@code long}, and falls back on BigInteger. */
package pentomino.cgl.nodes.expression;
