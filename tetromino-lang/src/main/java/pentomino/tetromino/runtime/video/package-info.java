/** Draws a pile: in the window, for a recording, and as a PNG or SVG figure. */
package pentomino.tetromino.runtime.video;
