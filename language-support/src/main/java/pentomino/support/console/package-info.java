/**
 * The internal Truffle language that gives each context one console, and the {@code pento} object through which
 * scripts drive it.
 */
package pentomino.support.console;
