/**
 * GOTO and subroutine calls for Tuga and PTML, made so that Truffle compiles them. Start at {@link JumpTable};
 * {@link RegionNode} has the dispatch loop.
 */
package pentomino.support.nodes.controlflow;
