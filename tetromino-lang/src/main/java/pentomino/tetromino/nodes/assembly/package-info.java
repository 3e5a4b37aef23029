/** The nodes of an assembly program. They exist for tools: a root for each label, and a statement for each instruction. */
package pentomino.tetromino.nodes.assembly;
