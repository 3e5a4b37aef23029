/** Decodes source files in every encoding that people save them in, and reads and writes key scripts. */
package pentomino.support.text;
