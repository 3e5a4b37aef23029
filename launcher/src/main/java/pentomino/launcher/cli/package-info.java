/** Reads a command line: the flags, their values, the program files, and the help. */
package pentomino.launcher.cli;
