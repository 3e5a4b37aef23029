/** The nodes of memory code: a root for each program, and a statement for each of its pairs. */
package pentomino.tetromino.nodes.memorycode;
