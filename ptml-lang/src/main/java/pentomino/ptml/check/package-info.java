/**
 * Holds each line against its command's {@link Signature}, pairs up blocks, and finds what runs but cannot be meant.
 * {@link ProgramCheck} calls all the rules. It needs no machine and makes no node.
 */
package pentomino.ptml.check;
