/** The commands {@code pento tetromino ...}. */
package pentomino.tetromino.cli;
