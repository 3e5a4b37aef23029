/** Resolves the names of memory code to programs and functions, and generates the computer's two cycle programs. */
package pentomino.tetromino.linker.memorycode;
