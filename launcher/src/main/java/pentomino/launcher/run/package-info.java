/**
 * Running. {@link TaskRunner} takes one {@link Task} after another from a {@link TaskQueue}: a {@link ProgramTask}
 * runs programs in a new context, and a {@link ScreenTask} shows the picker or a message.
 */
package pentomino.launcher.run;
