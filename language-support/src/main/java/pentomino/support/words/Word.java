package pentomino.support.words;

import java.util.List;

/**
 * One word of a language. The reference pages, the suggestions for a misspelt word and completion are all made from these.
 *
 * @param names its name, and then any other names
 * @param shorthands signs that stand for it, which are never suggested
 * @param signatures the ways to write it with its arguments, such as {@code LOCATE x,y}
 */
public record Word(List<String> names, List<String> shorthands, List<String> signatures, String help) {
    /** A word with one signature, whose name is what comes before the first space. */
    public static Word of(String signature, String help) {
        return new Word(
                List.of(signature.substring(0, (signature + " ").indexOf(' '))), List.of(), List.of(signature), help);
    }

    public String name() {
        return names.getFirst();
    }

    /** The help as a sentence, without its links to other pages. */
    public String sentence() {
        String plain = help.replaceAll("\\[([^\\]]+)\\]\\([^)]+\\.md[^)]*\\)", "$1");
        return plain.isEmpty() || plain.endsWith(".")
                ? plain
                : Character.toUpperCase(plain.charAt(0)) + plain.substring(1) + ".";
    }
}
