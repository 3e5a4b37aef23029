/** The launcher's own commands, one class each. To add one, list it in {@link Commands}. */
package pentomino.launcher.cli.commands;
