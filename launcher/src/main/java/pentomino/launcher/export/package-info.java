/** {@code pento export}: finds the files that a program needs, and joins them with the page that the {@code web} module builds. */
package pentomino.launcher.export;
