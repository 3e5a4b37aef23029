/** What an editor shows of a Tuga program. */
package pentomino.tuga.editor;
