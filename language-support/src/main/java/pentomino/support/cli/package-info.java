/** How a language adds its own commands, such as {@code pento tuga convert}, to a launcher that knows no language. */
package pentomino.support.cli;
