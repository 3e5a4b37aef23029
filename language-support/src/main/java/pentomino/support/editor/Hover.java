package pentomino.support.editor;

import java.util.Optional;
import pentomino.support.words.Word;

/**
 * What is shown for a span under the pointer.
 *
 * @param code lines in the program's language, if any
 * @param help plain sentences, with any code between backticks
 */
public record Hover(Span span, String code, String help, Optional<Picture> picture) {
    /** What the reference page says of a word. */
    public static Hover of(Span span, Word word) {
        return new Hover(span, String.join("\n", word.signatures()), word.sentence(), Optional.empty());
    }

    public Hover with(Picture shown) {
        return new Hover(span, code, help, Optional.of(shown));
    }
}
