/**
 * The computer that runs an assembly program: its array, its devices and its window. It knows where the registers lie and
 * nothing of what an instruction does, which is all in the memory code.
 */
package pentomino.tetromino.runtime.computer;
