/** The screen's two pages, its palette, and the turtles and sprites that draw on it. */
package pentomino.tuga.runtime.video;
