/** The commands {@code pento tetriscript ...}. */
package pentomino.tetriscript.cli;
