package pentomino.support.cli;

import java.util.List;

/**
 * A language's own commands, {@code pento LANGUAGE COMMAND}. The launcher finds them through {@link ServiceLoader}, so it
 * needs no knowledge of the language.
 */
public interface LanguageCommands {
    /** The language's id, which is the first word of each command. */
    String language();

    /** One line for {@code pento --help}. */
    String summary();

    /** Picocli commands, each a {@code Callable<Integer>} that returns the exit status. */
    List<Object> commands(CommandHost host);
}
