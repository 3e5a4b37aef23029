/**
 * The interface through which tools check a program's text without running it. Each language provides a
 * {@link Checker}.
 */
package pentomino.support.check;
