/** The calculator's keys on a PC keyboard. */
package pentomino.tuga.runtime.input;
