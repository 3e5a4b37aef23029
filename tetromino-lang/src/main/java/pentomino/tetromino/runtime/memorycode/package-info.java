/** Runs a file of memory code on a row of bytes, with tables made from its structures, or compiles it to drops. */
package pentomino.tetromino.runtime.memorycode;
