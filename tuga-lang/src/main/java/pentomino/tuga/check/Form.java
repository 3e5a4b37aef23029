package pentomino.tuga.check;

import org.jspecify.annotations.Nullable;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Syntax;

/** The shape that a command's argument must have, beyond parsing. A line that lacks it is an error if it runs. */
public enum Form {
    ANY,
    VALUE,
    STATEMENTS,
    STRING,
    LABEL,
    PROGRAM,
    VARIABLE,
    OPTIONAL_VARIABLE,
    LIST_VARIABLE,
    /** A variable and its value, or only a variable of any type. */
    ASSIGNMENT,
    /** Where values from a stack go: nothing, variables, a count or a list. */
    DESTINATION,
    /** No argument will do, since the command cannot run here. */
    UNSUPPORTED;

    private static final String A_VARIABLE = "a variable from A to Z or θ";

    /** What the argument lacks, as the end of "NAME needs ...", or null if it fits. */
    @Nullable
    String lackOf(Syntax.Instruction line) {
        boolean hasCode = !line.statements().isEmpty();
        Expression sole = line.soleStatement();
        return switch (this) {
            case ANY, UNSUPPORTED -> null;
            case VALUE -> hasCode ? null : "a value";
            case STATEMENTS -> hasCode ? null : "something to evaluate";
            case STRING -> hasCode || line.argument() instanceof Syntax.Raw ? null : "a string";
            case LABEL -> line.argument() instanceof Syntax.Label ? null : "a label";
            case PROGRAM -> line.argument() instanceof Syntax.Raw ? null : "a program's name";
            case VARIABLE -> line.variable() != null ? null : A_VARIABLE;
            case OPTIONAL_VARIABLE -> !hasCode || line.variable() != null ? null : A_VARIABLE;
            case LIST_VARIABLE -> sole instanceof Expression.ListName ? null : "a list variable";
            case ASSIGNMENT -> lackOfAssignment(line);
            case DESTINATION ->
                sole instanceof Expression.Real
                                || (line.elements().size() > 1
                                        && !line.elements().stream().allMatch(Expression.Variable.class::isInstance))
                        ? "variables, a count in braces or a list variable"
                        : null;
        };
    }

    private static @Nullable String lackOfAssignment(Syntax.Instruction line) {
        return switch (line.soleStatement()) {
            case Expression.Variable _, Expression.ListName _, Expression.StringName _ -> null;
            case null, default ->
                line.variable() == null ? A_VARIABLE : line.elements().size() < 2 ? "a value after the variable" : null;
        };
    }
}
