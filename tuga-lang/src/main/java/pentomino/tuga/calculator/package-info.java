/** The calculator's files and tokens, to and from text. */
package pentomino.tuga.calculator;
