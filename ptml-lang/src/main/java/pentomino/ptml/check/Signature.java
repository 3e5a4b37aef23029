package pentomino.ptml.check;

import java.util.ArrayList;
import java.util.List;
import pentomino.ptml.parser.Bytes;
import pentomino.support.words.Word;

/**
 * What a command's arguments must be. It is read from the way the command is written, such as
 * {@code FOR var,first,last[,step]}. The parameters {@code var}, {@code array}, {@code copy} and {@code name} take a plain
 * name, {@code label} a label, {@code element} an element, and all others any value. The group in brackets is given whole or
 * not at all, and {@code ...} allows any number. {@link RangeCheck} goes by the parameters' names too.
 */
public record Signature(Word word, Flow flow, List<String> parameters, List<Kind> kinds, int required, boolean open) {
    public enum Kind {
        VALUE,
        VARIABLE,
        ARRAY,
        NAME,
        LABEL,
        ELEMENT
    }

    /** Whatever has a signature: a command's declaration, as far as a check needs it. */
    public interface Holder {
        Signature signature();
    }

    public static Signature of(Word word, Flow flow) {
        String written =
                word.signatures().getFirst().substring(word.name().length()).strip();
        List<String> parameters = namesIn(written.replace("[", "").replace("]", ""));
        int bracket = written.indexOf('[');
        int required = bracket < 0
                ? parameters.size()
                : namesIn(written.substring(0, bracket)).size();
        List<Kind> kinds = parameters.stream().map(Signature::kindOf).toList();
        return new Signature(word, flow, parameters, kinds, required, written.contains("..."));
    }

    /** The parameter's name, or "" beyond the last. */
    public String parameter(int index) {
        return index < parameters.size() ? parameters.get(index) : "";
    }

    public Kind kind(int index) {
        return index < kinds.size() ? kinds.get(index) : Kind.VALUE;
    }

    String usage() {
        return word.signatures().getFirst();
    }

    boolean takes(int count) {
        return count == required || count == kinds.size() || (open && count > required);
    }

    private static List<String> namesIn(String parameters) {
        List<String> names = new ArrayList<>();
        Bytes.split(parameters, ',', names::add);
        return names;
    }

    private static Kind kindOf(String parameter) {
        return switch (parameter) {
            case "var" -> Kind.VARIABLE;
            case "array", "copy" -> Kind.ARRAY;
            case "name" -> Kind.NAME;
            case "label" -> Kind.LABEL;
            case "element" -> Kind.ELEMENT;
            default -> Kind.VALUE;
        };
    }
}
