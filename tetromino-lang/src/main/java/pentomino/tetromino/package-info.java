/**
 * TetrominoScript. {@link TetrominoLanguage} runs programs through {@link TetrominoCompiler}, and
 * {@link TetrominoChecker} checks them.
 */
package pentomino.tetromino;
