/** The keyboard, by PTML's own names and codes. */
package pentomino.ptml.runtime.input;
