package pentomino.launcher.cli;

import java.util.Set;
import pentomino.launcher.io.Shell;

/**
 * One of the launcher's own commands.
 *
 * @param operands how the help writes them, such as {@code FILE...}
 * @param details the paragraphs of its help
 */
public record Command(String name, String operands, String summary, String details, Set<Flag> flags, Action action) {
    @FunctionalInterface
    public interface Action {
        /** Returns the exit status. */
        int run(Shell shell, Invocation invocation);
    }
}
