/** Turns each structure into one call target, however often it is used. */
package pentomino.tetromino.nodes;
