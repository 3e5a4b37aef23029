package pentomino.tuga.parser;

import java.util.List;

/**
 * What the parser must know of a function.
 *
 * @param spellings the calculator's spelling, and then any plain ones; each ends in {@code (} unless it can stand alone
 */
public record FunctionWord(List<String> spellings, int fewestArguments, int mostArguments) {
    public String name() {
        return spellings.getFirst();
    }
}
