/**
 * The files that a run writes: state dump, screenshot, recordings and flame graph. Each appears whole or not at
 * all.
 */
package pentomino.launcher.output;
