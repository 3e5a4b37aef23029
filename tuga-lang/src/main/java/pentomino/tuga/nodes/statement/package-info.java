/**
 * The nodes of commands. Assignments and jumps are StepNodes; most others are one call of plain Java in compiled
 * code.
 */
package pentomino.tuga.nodes.statement;
