/** The falling-block physics: pieces, the field, and rows that fill. */
package pentomino.tetriscript.field;
