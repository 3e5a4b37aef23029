package pentomino.tuga.parser;

import java.util.List;

/**
 * What the parser must know of a command.
 *
 * @param names its name, and then any other names
 * @param shorthands the signs that stand for it; the first is the calculator's key
 */
public record CommandWord(List<String> names, List<String> shorthands, Reading reading) {
    /** How the text after the command is read. */
    public enum Reading {
        /** Statements of BASIC. */
        CODE,
        /** Like code, but an unclosed string is taken raw. */
        STRING,
        LABEL,
        CODE_AND_LABEL,
        /** Not at all: it is kept as text. */
        TEXT
    }

    public String name() {
        return names.getFirst();
    }
}
