/**
 * Tuga text to a {@link Syntax} tree, with the TI-BASIC expressions in its arguments. The words come from a
 * {@link Vocabulary} that it is given.
 */
package pentomino.tuga.parser;
