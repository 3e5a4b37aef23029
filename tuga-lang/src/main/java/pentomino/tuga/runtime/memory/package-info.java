/** Variables, lists, strings, stacks and random numbers. */
package pentomino.tuga.runtime.memory;
