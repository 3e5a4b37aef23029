/** A game's variables and random numbers. */
package pentomino.cgl.runtime.memory;
