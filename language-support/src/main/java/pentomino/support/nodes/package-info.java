/**
 * The base nodes of every language. They hold source positions, tags and names, which is all that the profiler and
 * the debugger need.
 */
package pentomino.support.nodes;
