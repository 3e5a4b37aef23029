/**
 * The life of a loaded program: its code, its {@link Machine}, its frames, and which program of a context is in the
 * foreground.
 */
package pentomino.support.runtime;
