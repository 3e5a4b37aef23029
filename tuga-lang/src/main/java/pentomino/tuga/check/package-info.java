/**
 * Holds each line against its command's {@link Signature}, finds labels and files, and finds what runs but cannot be meant.
 * {@link ScriptCheck} calls all the rules. It needs no machine and makes no node.
 */
package pentomino.tuga.check;
