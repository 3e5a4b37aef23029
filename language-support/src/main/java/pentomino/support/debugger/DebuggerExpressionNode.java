package pentomino.support.debugger;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.PlainValues;
import pentomino.support.interop.Variables;
import pentomino.support.runtime.Machine;

/**
 * What a debugger can evaluate in any of the languages, for watches, new values and breakpoint conditions: a variable, a
 * number, a quoted string, or a comparison of two of those.
 */
public final class DebuggerExpressionNode extends ExecutableNode {
    private static final Pattern COMPARISON = Pattern.compile("([^\"=!<>]+)(==?|!=|<=?|>=?)(.+)");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

    private final String text;

    public DebuggerExpressionNode(TruffleLanguage<?> language, Source source) {
        super(language);
        this.text = source.getCharacters().toString().strip();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return evaluate((Machine) frame.getArguments()[0]);
    }

    @TruffleBoundary
    private Object evaluate(Machine machine) {
        Variables variables = new DebuggerVariables(machine);
        Matcher comparison = COMPARISON.matcher(text);
        if (!comparison.matches()) {
            return PlainValues.toGuest(operand(variables, text));
        }
        int order = compare(
                operand(variables, comparison.group(1).strip()),
                operand(variables, comparison.group(3).strip()));
        return switch (comparison.group(2)) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            case "!=" -> order != 0;
            default -> order == 0;
        };
    }

    private static Object operand(Variables variables, String word) {
        if (NUMBER.matcher(word).matches()) {
            return word.contains(".") ? (Object) Double.parseDouble(word) : new BigInteger(word);
        }
        if (word.length() >= 2 && word.startsWith("\"") && word.endsWith("\"")) {
            return word.substring(1, word.length() - 1);
        }
        Object value = variables.read(word);
        if (value == null && word.startsWith("$")) {
            value = variables.read(word.substring(1));
        }
        if (value == null) {
            throw ProgramError.unlocated("unknown variable " + word + NearMiss.suggestion(word, variables.names()));
        }
        return value;
    }

    private static int compare(Object left, Object right) {
        return left instanceof Number && right instanceof Number
                ? new BigDecimal(left.toString()).compareTo(new BigDecimal(right.toString()))
                : left.toString().compareTo(right.toString());
    }
}
