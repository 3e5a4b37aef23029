/** CGL's part in {@code pento new}, {@code help} and {@code art}. */
package pentomino.cgl.cli;
