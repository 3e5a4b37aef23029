package pentomino.support.guide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pentomino.support.words.Glossary;
import pentomino.support.words.LanguageResource;

/** A language's part in {@code pento new}, {@code help}, {@code art} and {@code repl}. The launcher finds it as a service. */
public interface Guide {
    /** The language's id. */
    String language();

    Glossary<?> words();

    /** The name of a new project's program. Its text is the {@link LanguageResource} of that name. */
    String mainFile();

    /** The options of {@code pento run} with which that program is best tried. */
    default String runOptions() {
        return "--watch";
    }

    /** Tables for {@code pento help}, by their titles. One that has the title of a topic is shown below it. */
    default Map<String, String> charts() {
        return Map.of();
    }

    /** What the lines that were typed at the REPL still need before they can run, such as {@code NEXT}. */
    default Optional<String> awaited(List<String> lines) {
        return Optional.empty();
    }

    default Optional<ArtWriter> artWriter() {
        return Optional.empty();
    }
}
