package pentomino.support.words;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A language's words, by topic and by name.
 *
 * @param <T> a {@link Word}, or a declaration that holds one beside what the language needs to check or build it
 */
public final class Glossary<T> {
    /** Starts an example, and names the words that it shows, with a comma and a space between them. */
    private static final String EXAMPLE_HEADER = "== ";

    private final List<Topic<T>> topics;
    private final Function<T, Word> wordOf;
    private final Map<String, T> byName = new LinkedHashMap<>();
    private String examplesOf = "";

    public Glossary(List<Topic<T>> topics, Function<T, Word> wordOf) {
        this.topics = topics;
        this.wordOf = wordOf;
        for (Topic<T> topic : topics) {
            for (T entry : topic.entries()) {
                wordOf.apply(entry).names().forEach(name -> byName.put(name, entry));
            }
        }
    }

    public static Glossary<Word> of(List<Topic<Word>> topics) {
        return new Glossary<>(topics, word -> word);
    }

    /** Names the language whose {@code examples.txt} has these words' examples, and returns this glossary. */
    public Glossary<T> withExamplesOf(String language) {
        examplesOf = language;
        return this;
    }

    /**
     * A whole program that shows the word at work. It is read from a resource when asked for, so a run never pays for it.
     * Where there is no such resource, as in a web page, there is no example.
     */
    public Optional<String> example(Word word) {
        String all = "\n" + LanguageResource.read(examplesOf, "examples.txt").orElse("");
        for (String entry : all.split("\n" + EXAMPLE_HEADER, -1)) {
            int headerEnd = entry.indexOf('\n');
            if (headerEnd > 0
                    && List.of(entry.substring(0, headerEnd).split(", ", -1)).contains(word.name())) {
                return Optional.of(entry.substring(headerEnd).strip());
            }
        }
        return Optional.empty();
    }

    public @Nullable T find(String name) {
        return byName.get(name);
    }

    /** Like {@link #find}, for a name that the parser has already accepted. */
    public T get(String name) {
        return Objects.requireNonNull(find(name));
    }

    public List<T> entries() {
        return topics.stream().flatMap(topic -> topic.entries().stream()).toList();
    }

    public List<Word> words() {
        return entries().stream().map(wordOf).toList();
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public List<Topic<Word>> topics() {
        return topics.stream().map(topic -> topic.map(wordOf)).toList();
    }
}
