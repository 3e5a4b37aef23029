package pentomino.ptml.parser;

/** One argument of a command. All its strings are {@link Bytes}. */
public sealed interface Argument {
    record Numeral(int value) implements Argument {}

    record Text(String text) implements Argument {}

    /** A quoted character, which stands for its code, except in DEF and DATA. */
    record Letter(char code) implements Argument {}

    record Name(String name) implements Argument {}

    /** The index is a {@link Numeral} or a {@link Name}. */
    record Element(String array, Argument index) implements Argument {}

    static boolean isName(String text) {
        return !text.isEmpty()
                && (Bytes.isLetter(text.charAt(0)) || text.charAt(0) == '$')
                && text.indexOf(';') < 0
                && text.indexOf('[') < 0
                && text.indexOf(']') < 0;
    }
}
