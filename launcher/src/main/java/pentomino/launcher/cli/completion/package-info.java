/** Completion scripts for bash, zsh and fish, made from the commands' declarations. */
package pentomino.launcher.cli.completion;
