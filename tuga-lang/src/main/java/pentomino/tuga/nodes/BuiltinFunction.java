package pentomino.tuga.nodes;

import java.util.List;
import pentomino.support.words.Word;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.FunctionWord;

/** The one declaration of a function or a postfix operator: how it is written, what it gives, and how its node is made. */
public record BuiltinFunction(Word word, FunctionWord syntax, Factory factory) {
    /** Makes the node of a call, from the syntax of its arguments. */
    public interface Factory {
        ExpressionNode create(ExpressionBuilder builder, List<Expression> arguments);
    }

    /**
     * Declares a function.
     *
     * @param spellings the calculator's spelling and then any plain ones, with spaces between
     * @param parameters as in {@code x[,n]}, where those in brackets may be left out; {@code ...} allows any number
     */
    public static BuiltinFunction function(String spellings, String parameters, String help, Factory factory) {
        List<String> names = List.of(spellings.split(" ", -1));
        int optional = parameters.indexOf('[');
        int fewest = count(optional < 0 ? parameters : parameters.substring(0, optional));
        int most = parameters.contains("...") ? Short.MAX_VALUE : count(parameters);
        String name = names.getFirst();
        String usage =
                name.endsWith("(") ? name + parameters + ")" : fewest > 0 ? parameters + name : name + parameters;
        return new BuiltinFunction(
                new Word(names, List.of(), List.of(usage), help), new FunctionWord(names, fewest, most), factory);
    }

    private static int count(String parameters) {
        return parameters.isEmpty() ? 0 : parameters.split(",", -1).length;
    }
}
