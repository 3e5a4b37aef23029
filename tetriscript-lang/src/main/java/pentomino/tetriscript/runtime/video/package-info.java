/** Paints the well, the tape and the output. */
package pentomino.tetriscript.runtime.video;
