/** Sets up the polyglot context that programs run in, with their options and the files that they may reach. */
package pentomino.launcher.context;
