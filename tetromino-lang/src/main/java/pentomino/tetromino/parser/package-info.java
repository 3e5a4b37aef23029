/** One TetrominoScript file to a {@link Syntax} tree. */
package pentomino.tetromino.parser;
