package pentomino.support.guide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pentomino.support.check.Checker;
import pentomino.support.cli.CommandHost;
import pentomino.support.words.Glossary;
import pentomino.support.words.LanguageResource;

/**
 * A language's part in the command line: in {@code pento new}, {@code help}, {@code art} and {@code repl}, and its own
 * commands. The launcher finds it as a service.
 */
public abstract class Guide {
    private final Checker checker;
    private final String mainFile;

    protected Guide(Checker checker, String mainFile) {
        this.checker = checker;
        this.mainFile = mainFile;
    }

    /** The language's id. */
    public final String language() {
        return checker.language();
    }

    public final Glossary<?> words() {
        return checker.words();
    }

    /** The name of a new project's program. Its text is the {@link LanguageResource} of that name. */
    public final String mainFile() {
        return mainFile;
    }

    /** The options of {@code pento run} with which that program is best tried. */
    public String runOptions() {
        return "--watch";
    }

    /** Tables for {@code pento help}, by their titles. One that has the title of a topic is shown below it. */
    public Map<String, String> charts() {
        return Map.of();
    }

    /** What the lines that were typed at the REPL still need before they can run, such as {@code NEXT}. */
    public Optional<String> awaited(List<String> lines) {
        return Optional.empty();
    }

    public Optional<ArtWriter> artWriter() {
        return Optional.empty();
    }

    /** The line of {@code pento --help} for {@code pento LANGUAGE COMMAND}; empty if there are no such commands. */
    public String commandsSummary() {
        return "";
    }

    /** Picocli commands, each a {@code Callable<Integer>} that returns the exit status. */
    public List<Object> commands(CommandHost host) {
        return List.of();
    }
}
