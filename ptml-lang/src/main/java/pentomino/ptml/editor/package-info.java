/** What an editor shows of a PTML program. */
package pentomino.ptml.editor;
