package pentomino.support.words;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a language's words as Markdown, with a table for each topic. */
public final class ReferencePage {
    private ReferencePage() {}

    public static String of(Glossary<?> glossary) {
        StringBuilder page = new StringBuilder();
        for (Topic<Word> topic : glossary.topics()) {
            boolean hasOthers = topic.entries().stream()
                    .anyMatch(word -> !otherSpellings(word).isEmpty());
            page.append("\n## " + topic.title() + "\n\n")
                    .append(row("word", hasOthers, "also written", "meaning"))
                    .append(row("---", hasOthers, "---", "---"));
            for (Word word : topic.entries()) {
                page.append(
                        row(code(word.signatures().stream(), "<br>"), hasOthers, otherSpellings(word), word.help()));
            }
        }
        return page.toString();
    }

    private static String otherSpellings(Word word) {
        return code(Stream.concat(word.names().stream().skip(1), word.shorthands().stream()), " ");
    }

    private static String code(Stream<String> words, String separator) {
        return words.map(word -> "`" + word + "`").collect(Collectors.joining(separator));
    }

    private static String row(String first, boolean hasMiddle, String middle, String last) {
        return (hasMiddle ? Stream.of(first, middle, last) : Stream.of(first, last))
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
