/** The computer's assembly language, the text of an {@code .asm} file, to its syntax tree and problems. */
package pentomino.tetromino.parser.assembly;
