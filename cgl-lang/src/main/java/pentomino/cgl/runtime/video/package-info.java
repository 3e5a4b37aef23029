/** The one-bit screen, its shapes, and the handheld that the window draws around it. */
package pentomino.cgl.runtime.video;
