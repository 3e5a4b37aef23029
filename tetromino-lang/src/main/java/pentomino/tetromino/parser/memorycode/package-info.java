/** Memory code, the text of a {@code .mc} file, to its syntax tree and problems. */
package pentomino.tetromino.parser.memorycode;
