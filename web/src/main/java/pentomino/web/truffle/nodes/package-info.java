/** Nodes: adoption, replacement, calls, blocks and loops. */
package pentomino.web.truffle.nodes;
