/**
 * TetrominoScript, with the memory code and the assembly language of its computer. {@link TetrominoLanguage} runs programs
 * through a {@link TetrominoCompiler}, and {@link TetrominoChecker} checks them.
 */
package pentomino.tetromino;
