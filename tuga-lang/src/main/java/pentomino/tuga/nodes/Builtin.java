package pentomino.tuga.nodes;

import java.util.List;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.FunctionWord;

/** The declaration of a function or a postfix operator: all that the parser, the builder and the manual know of it. */
public final class Builtin {
    /** Makes the node of a call, from the syntax of its arguments. */
    interface Factory {
        ExpressionNode create(ExpressionBuilder builder, List<Expression> arguments);
    }

    private final FunctionWord word;
    private final String parameters;
    private final String help;
    private final Factory factory;

    /**
     * @param spellings the calculator's spelling and then any plain ones, with spaces between
     * @param parameters as in {@code x[,n]}, where those in brackets may be left out; {@code ...} allows any number
     */
    Builtin(String spellings, String parameters, String help, Factory factory) {
        int optional = parameters.indexOf('[');
        int fewest = count(optional < 0 ? parameters : parameters.substring(0, optional));
        int most = parameters.contains("...") ? Short.MAX_VALUE : count(parameters);
        this.word = new FunctionWord(List.of(spellings.split(" ", -1)), fewest, most);
        this.parameters = parameters;
        this.help = help;
        this.factory = factory;
    }

    public FunctionWord word() {
        return word;
    }

    /** A call as the manual shows it. */
    public String form() {
        String name = word.name();
        if (name.endsWith("(")) {
            return name + parameters + ")";
        }
        return word.fewestArguments() > 0 ? parameters + name : name + parameters;
    }

    public String help() {
        return help;
    }

    Factory factory() {
        return factory;
    }

    private static int count(String parameters) {
        return parameters.isEmpty() ? 0 : parameters.split(",", -1).length;
    }
}
