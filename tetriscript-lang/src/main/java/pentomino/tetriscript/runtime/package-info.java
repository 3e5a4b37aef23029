/** A loaded TetriScript program: its code, its machine, its frames, and the device that plugs it into the console. */
package pentomino.tetriscript.runtime;
