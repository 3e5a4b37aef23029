package pentomino.launcher.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pentomino.console.PixelFont;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.Guide;
import pentomino.support.words.Glossary;
import pentomino.support.words.Topic;
import pentomino.support.words.Word;

/** One language's words, topics and charts as plain text. */
public final class Reference {
    private static final int WIDTH = 100;
    private static final String INDENT = "    ";

    private final Guide guide;
    private final Glossary<?> glossary;

    public Reference(Guide guide) {
        this.guide = guide;
        this.glossary = guide.words();
    }

    /** Each topic with the names of its words. The command is what the reader types to ask for more. */
    public String overview(String command) {
        List<String> lines = new ArrayList<>();
        for (Topic<Word> topic : glossary.topics()) {
            lines.add(topic.title());
            lines.add(indented(topic.entries().stream().map(Word::name).collect(Collectors.joining(", "))));
        }
        guide.charts().keySet().forEach(title -> lines.add("Chart: " + title));
        lines.add("\n`" + command + " WORD` explains a word, with an example. `" + command
                + " TOPIC` lists a topic or a chart.");
        return String.join("\n", lines);
    }

    /** The words that are written so. Letter case counts only if some word has just that spelling. */
    public List<String> words(String query) {
        List<Word> found = wordsWhere(query::equals);
        if (found.isEmpty()) {
            // A function's name ends in its bracket, and a button's or a constant's starts with a sign.
            found = wordsWhere(spelling ->
                    spelling.replaceAll("^[@!](?=\\w)|(?<=.)\\($", "").equalsIgnoreCase(query)
                            || spelling.equalsIgnoreCase(query));
        }
        return found.stream().map(this::explain).toList();
    }

    /** The word, or else the topics and charts in whose titles some words start so. */
    public String lookUp(String query) {
        List<String> found = new ArrayList<>(words(query));
        if (found.isEmpty()) {
            glossary.topics().stream()
                    .filter(topic -> matches(topic.title(), query))
                    .map(Reference::list)
                    .forEach(found::add);
            guide.charts().forEach((title, chart) -> {
                if (matches(title, query)) {
                    found.add(chart);
                }
            });
        }
        if (found.isEmpty()) {
            throw new UsageError(
                    guide.language() + " has no word or topic " + query + NearMiss.suggestion(query, glossary.names()));
        }
        return String.join("\n\n", found);
    }

    private List<Word> wordsWhere(Predicate<String> spelling) {
        return glossary.words().stream()
                .filter(word -> Stream.concat(word.names().stream(), word.shorthands().stream())
                        .anyMatch(spelling))
                .toList();
    }

    private static boolean matches(String title, String query) {
        return (" " + title).toLowerCase(Locale.ROOT).contains(" " + query.toLowerCase(Locale.ROOT));
    }

    private String explain(Word word) {
        List<String> others = Stream.concat(word.names().stream().skip(1), word.shorthands().stream())
                .toList();
        return summary(word)
                + (others.isEmpty() ? "" : "\n" + indented("Also written: " + String.join("  ", others)))
                + glossary.example(word)
                        .map(example -> "\n\nExample:\n"
                                + example.indent(INDENT.length()).stripTrailing())
                        .orElse("");
    }

    private static String list(Topic<Word> topic) {
        return topic.entries().stream()
                .map(Reference::summary)
                .collect(Collectors.joining("\n", topic.title() + "\n\n", ""));
    }

    private static String summary(Word word) {
        String heading = String.join("\n", word.signatures());
        return (heading.contains(word.name()) ? heading : heading + "  (" + word.name() + ")") + "\n"
                + indented(word.sentence());
    }

    private static String indented(String text) {
        return PixelFont.fold(text, WIDTH - INDENT.length(), Integer.MAX_VALUE).stream()
                .collect(Collectors.joining("\n" + INDENT, INDENT, ""));
    }
}
