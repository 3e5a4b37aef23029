/**
 * TetrominoScript, with the memory code and the assembly language of its computer. {@link TetrominoLanguage} runs programs
 * through a {@link LinkingCompiler} for each form, and {@link TetrominoChecker} checks them.
 */
package pentomino.tetromino;
