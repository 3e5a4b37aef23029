/** Advice for the lines of a TetriScript program that do not parse. */
package pentomino.tetriscript.check;
