package pentomino.support.editor;

import java.util.Optional;
import java.util.regex.Pattern;
import pentomino.support.words.Word;

/**
 * What is shown for a span under the pointer.
 *
 * @param code lines in the program's language, if any
 * @param help plain sentences, with any code between backticks
 */
public record Hover(Span span, String code, String help, Optional<Picture> picture) {
    private static final Pattern LINK = Pattern.compile("\\[([^\\]]+)\\]\\([^)]+\\.md[^)]*\\)");

    /** What the reference page says of a word. */
    public static Hover of(Span span, Word word) {
        return new Hover(span, String.join("\n", word.signatures()), helpOf(word), Optional.empty());
    }

    public Hover with(Picture shown) {
        return new Hover(span, code, help, Optional.of(shown));
    }

    /** A word's help as a sentence, without its links to other pages. */
    static String helpOf(Word word) {
        String help = LINK.matcher(word.help()).replaceAll("$1");
        if (help.isEmpty() || help.endsWith(".")) {
            return help;
        }
        return Character.toUpperCase(help.charAt(0)) + help.substring(1) + ".";
    }
}
