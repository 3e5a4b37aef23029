/** The nodes that read one argument. PTML has no other expressions. */
package pentomino.ptml.nodes.expression;
