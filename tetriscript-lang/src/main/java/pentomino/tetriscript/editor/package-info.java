/** What an editor shows of a TetriScript program. */
package pentomino.tetriscript.editor;
