/** The host's files: which of them a program may reach, which have changed, and where the user's own go. */
package pentomino.launcher.files;
