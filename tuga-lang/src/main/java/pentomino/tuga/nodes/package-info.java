/** Turns the syntax tree into a node for each line, by the factory in each {@link Command}'s declaration. */
package pentomino.tuga.nodes;
