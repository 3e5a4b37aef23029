/** The languages' reference as plain text, for {@code pento help} and the REPL, and the guides that it comes from. */
package pentomino.launcher.help;
