/** A loaded PTML program: its code, its machine, its frames, and the device that plugs it into the console. */
package pentomino.ptml.runtime;
