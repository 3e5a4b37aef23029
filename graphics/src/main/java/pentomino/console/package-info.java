/**
 * The console that all programs of a context share: screen, keys, frames and sound. It is plain Java and knows no
 * language. A language plugs a {@link Device} in, and a window plugs a {@link Display} in. Embedders use
 * {@link Key} and {@link Canvas}; the rest may change.
 */
package pentomino.console;
