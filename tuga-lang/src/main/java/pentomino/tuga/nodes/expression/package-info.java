/**
 * The nodes of TI-BASIC expressions. Each specialises on {@code int}, then on {@code double}, and falls back on
 * plain Java.
 */
package pentomino.tuga.nodes.expression;
