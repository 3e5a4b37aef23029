/** What an editor shows of a CGL program. */
package pentomino.cgl.editor;
