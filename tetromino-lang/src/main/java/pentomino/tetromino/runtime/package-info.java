/** A loaded TetrominoScript program: its code, its machine, and the device that plugs it into the console. */
package pentomino.tetromino.runtime;
