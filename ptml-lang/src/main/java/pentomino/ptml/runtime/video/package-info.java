/** Tiles, buffers, palette and glyphs; the cursor that writes them; and the screen that is painted from them. */
package pentomino.ptml.runtime.video;
