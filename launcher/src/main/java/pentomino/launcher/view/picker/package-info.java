/** The list of programs that {@code pento} alone opens, with descriptions and thumbnails. */
package pentomino.launcher.view.picker;
