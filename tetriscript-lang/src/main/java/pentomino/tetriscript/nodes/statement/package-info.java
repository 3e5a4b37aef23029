/** The nodes that run rows one at a time: outside loops, and wherever a tool wants to see each. */
package pentomino.tetriscript.nodes.statement;
