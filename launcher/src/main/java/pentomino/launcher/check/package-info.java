/** The work of {@code pento check}: finding the programs, asking their languages' checkers, and writing the report. */
package pentomino.launcher.check;
