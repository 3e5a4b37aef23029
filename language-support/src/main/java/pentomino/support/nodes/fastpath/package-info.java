/**
 * The interpreter's quick way through lines of CGL, PTML and Tuga that only compute with ints. Compiled code and tools never
 * use it. Start at {@link FastPath}.
 */
package pentomino.support.nodes.fastpath;
