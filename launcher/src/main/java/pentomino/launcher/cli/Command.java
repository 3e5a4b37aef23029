package pentomino.launcher.cli;

import java.util.Map;
import java.util.Set;
import pentomino.launcher.io.Shell;

/**
 * One of the launcher's own commands.
 *
 * @param operands how the help writes them, such as {@code FILE...}
 * @param details the paragraphs of its help
 * @param refused options of other commands that a user may expect here, each with the reason against it
 */
public record Command(
        String name,
        String operands,
        String summary,
        String details,
        Set<Flag> flags,
        Map<Flag, String> refused,
        Action action) {
    public Command(String name, String operands, String summary, String details, Set<Flag> flags, Action action) {
        this(name, operands, summary, details, flags, Map.of(), action);
    }

    @FunctionalInterface
    public interface Action {
        /** Returns the exit status. */
        int run(Shell shell, Invocation invocation);
    }
}
