package pentomino.support.editor;

import java.util.List;
import java.util.Optional;
import pentomino.support.words.Glossary;
import pentomino.support.words.Word;

/**
 * One thing that may be written at a cursor.
 *
 * @param text what takes the place of the part already typed
 * @param symbol what it names, unless it is a word of the language
 */
public record Completion(String label, String text, String detail, String help, Optional<Symbol.Kind> symbol) {
    public static Completion of(Word word) {
        return of(word.name(), word);
    }

    /** A word under one of its names. */
    public static Completion of(String name, Word word) {
        return new Completion(name, name, String.join("  or  ", word.signatures()), word.sentence(), Optional.empty());
    }

    public static Completion of(Symbol symbol) {
        return new Completion(symbol.name(), symbol.name(), symbol.kind().noun(), "", Optional.of(symbol.kind()));
    }

    public static List<Completion> allOf(Glossary<?> glossary) {
        return glossary.words().stream().map(Completion::of).toList();
    }
}
