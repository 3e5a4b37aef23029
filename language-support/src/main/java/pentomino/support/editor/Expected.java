package pentomino.support.editor;

import java.util.List;
import java.util.Set;

/** What a language allows at a cursor: these words, and the program's own symbols of these kinds. */
public record Expected(Span typed, List<Completion> words, Set<Symbol.Kind> symbols) {
    /** As in a comment or a string. */
    public static Expected nothing(int offset) {
        return new Expected(new Span(offset, offset), List.of(), Set.of());
    }
}
