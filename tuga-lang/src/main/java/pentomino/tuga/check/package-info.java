/**
 * Holds each line against its command's {@link Signature}, and finds labels and files. It needs no machine and
 * makes no node.
 */
package pentomino.tuga.check;
