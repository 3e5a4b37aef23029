/** A loaded CGL game: its code, its machine, and the device that plugs it into the console. */
package pentomino.cgl.runtime;
