/**
 * Holds each line against its command's {@link Signature}, and pairs up blocks. It needs no machine and makes no
 * node.
 */
package pentomino.ptml.check;
