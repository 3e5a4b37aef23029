/**
 * The base nodes of commands. Most commands are an {@link ActionNode}, which is one call of plain Java in compiled
 * code.
 */
package pentomino.ptml.nodes.statement;
