/** The nodes of blocks, loops, jumps, assignments and drawing. */
package pentomino.cgl.nodes.statement;
