/** The commands {@code pento tuga ...}. */
package pentomino.tuga.cli;
