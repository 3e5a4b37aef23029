/** PTML text to lines, and lines with their included files to one {@link Listing}. It knows no command. */
package pentomino.ptml.parser;
