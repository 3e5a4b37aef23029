package pentomino.ptml.nodes;

import java.util.ArrayList;
import java.util.List;
import pentomino.ptml.parser.Bytes;

/** A command's {@linkplain Command#parameters parameters}, ready to check arguments against. */
record Signature(List<Kind> kinds, int required, boolean open) {
    enum Kind {
        VALUE,
        VARIABLE,
        ARRAY,
        NAME,
        LABEL,
        ELEMENT
    }

    static Signature of(String parameters) {
        int bracket = parameters.indexOf('[');
        int required = bracket < 0
                ? Integer.MAX_VALUE
                : words(parameters.substring(0, bracket)).size();
        List<Kind> kinds = words(parameters.replace("[", "").replace("]", "")).stream()
                .map(Signature::kindOf)
                .toList();
        return new Signature(kinds, Math.min(required, kinds.size()), parameters.contains("..."));
    }

    boolean takes(int count) {
        return count == required || count == kinds.size() || (open && count > required);
    }

    Kind kind(int index) {
        return index < kinds.size() ? kinds.get(index) : Kind.VALUE;
    }

    private static List<String> words(String list) {
        List<String> words = new ArrayList<>();
        Bytes.split(list, ',', words::add);
        return words;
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
