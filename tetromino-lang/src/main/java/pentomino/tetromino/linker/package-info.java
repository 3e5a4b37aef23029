/**
 * Finds the files that a program's names stand for, and joins them into one {@link Structure}. It needs no machine
 * and makes no node.
 */
package pentomino.tetromino.linker;
