/**
 * Fuses runs of assignments and jumps into one node, so that a hot loop keeps Ans and its count of commands in
 * registers.
 */
package pentomino.tuga.optimizer;
