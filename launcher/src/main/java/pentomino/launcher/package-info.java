/**
 * The {@code pento} command. Pento finds the command that a command line names; the sub-packages do the work. The
 * launcher knows languages only through the polyglot API and services.
 */
package pentomino.launcher;
