/**
 * Plays a source's drops, listed rows or Brainfuck to the end, which gives the {@link RowStream} of instructions
 * before anything runs.
 */
package pentomino.tetriscript.parser;
