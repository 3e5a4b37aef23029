/** Variables, arrays, DATA items, and the stacks of calls and loops. */
package pentomino.ptml.runtime.memory;
