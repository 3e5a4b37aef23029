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

    /** A whole program that shows the word at work. */
    public Optional<String> example(Word word) {
        return Examples.find(examplesOf, word.name());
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

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public List<Topic<Word>> topics() {
        return topics.stream().map(topic -> topic.map(wordOf)).toList();
    }
}
