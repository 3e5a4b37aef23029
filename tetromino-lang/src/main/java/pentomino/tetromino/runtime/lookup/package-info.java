/**
 * Applies sequences of table look-ups to a row of bytes. {@link PlainEngine} is the definition, and
 * {@link SpecializingEngine} gives the same bytes far sooner. Nothing here knows what a table or a byte is for.
 */
package pentomino.tetromino.runtime.lookup;
