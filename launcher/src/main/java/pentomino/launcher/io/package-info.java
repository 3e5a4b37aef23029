/** The terminal's side of a command: its streams, typed lines, error reports and exit status. */
package pentomino.launcher.io;
