/** The nodes of drops and of the uses of other structures. */
package pentomino.tetromino.nodes.statement;
